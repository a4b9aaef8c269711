//! Plotters' SVG backend, with what it lacks: fractions of a pixel, dashes, subscripts, and
//! drawing in the colour of the page's text.

use std::fmt::Write;

use plotters::prelude::{Color, DrawingBackend, IntoFont, RGBAColor, RGBColor, SVGBackend};
use plotters::style::text_anchor::{HPos, Pos, VPos};

/// Plotters has whole coordinates only, so it draws this much larger and the view box shrinks it.
const OVERSAMPLING: f64 = 10.0;
/// Plotters divides a font's size by this.
const FONT_SCALE: f64 = 1.24;
const FONT_FAMILY: &str = "system-ui, sans-serif";
/// The end of a file's opening tag, and its background.
pub const LIGHT_BACKGROUND: &str =
    r##" color="#1B2230"><rect width="100%" height="100%" fill="#FFFFFF"/>"##;
pub const DARK_BACKGROUND: &str =
    r##" color="#E9ECF2"><rect width="100%" height="100%" fill="#1B202A"/>"##;
/// Stands for `currentColor` until the drawing is finished.
const TEXT_COLOUR: u32 = 0x00_00_01;
const SUBSCRIPT_K: &str =
    r#"<tspan dy="0.3em" font-size="75%">k</tspan><tspan dy="-0.225em">&#8203;</tspan>"#;

pub type Pixel = (f64, f64);

#[derive(Clone, Copy)]
pub struct Paint {
    /// None for the colour of the text.
    pub colour: Option<u32>,
    pub opacity: f64,
}

impl Paint {
    pub fn text(opacity: f64) -> Self {
        Self { colour: None, opacity }
    }

    fn rgba(self) -> RGBAColor {
        let [_, red, green, blue] = self.colour.unwrap_or(TEXT_COLOUR).to_be_bytes();
        RGBColor(red, green, blue).mix(self.opacity)
    }
}

#[derive(Default)]
pub struct Canvas {
    body: String,
}

fn oversampled((x, y): Pixel) -> (i32, i32) {
    (oversampled_length(x), oversampled_length(y))
}

fn oversampled_length(length: f64) -> i32 {
    libm::round(length * OVERSAMPLING) as i32
}

impl Canvas {
    /// Appends one element, with further `attributes`.
    fn element(&mut self, attributes: &str, draw: &dyn Fn(&mut SVGBackend) -> bool) {
        let mut document = String::new();
        let is_drawn = draw(&mut SVGBackend::with_string(&mut document, (0, 0)));
        let inside = document.split_once('\n').and_then(|(_, rest)| rest.strip_suffix("</svg>\n"));
        if let Some((tag, rest)) = inside.filter(|_| is_drawn).and_then(|all| all.split_once(' ')) {
            self.body.extend([tag, " ", attributes, rest]);
        }
    }

    /// Groups what `draw` adds under `id`, which must need no escaping.
    pub fn group(&mut self, id: &str, draw: impl FnOnce(&mut Self)) {
        let _ = writeln!(self.body, r#"<g data-name="{id}">"#);
        draw(self);
        self.body.push_str("</g>\n");
    }

    /// `dashes` are lengths on and off in turn; none make a solid line.
    pub fn line(&mut self, path: &[Pixel], paint: Paint, width: f64, dashes: &[f64]) {
        let lengths: Vec<_> =
            dashes.iter().map(|&dash| oversampled_length(dash).to_string()).collect();
        let attributes = match dashes {
            [] => String::new(),
            _ => format!(r#"stroke-dasharray="{}" "#, lengths.join(" ")),
        };
        let style = paint.rgba().stroke_width(oversampled_length(width) as u32);
        self.element(&attributes, &|svg| {
            svg.draw_path(path.iter().copied().map(oversampled), &style).is_ok()
        });
    }

    pub fn polygon(&mut self, corners: &[Pixel], paint: Paint) {
        self.element("", &|svg| {
            svg.fill_polygon(corners.iter().copied().map(oversampled), &paint.rgba()).is_ok()
        });
    }

    /// A ring of this `width`, or a disc.
    pub fn circle(&mut self, centre: Pixel, radius: f64, paint: Paint, width: Option<f64>) {
        let style = paint.rgba().stroke_width(oversampled_length(width.unwrap_or(0.0)) as u32);
        let radius = oversampled_length(radius) as u32;
        self.element("", &|svg| {
            svg.draw_circle(oversampled(centre), radius, &style, width.is_none()).is_ok()
        });
    }

    pub fn text(
        &mut self,
        text: &str,
        at: Pixel,
        anchor: HPos,
        size: f64,
        opacity: f64,
        bold: bool,
    ) {
        let font = (FONT_FAMILY, libm::round(size * OVERSAMPLING) * FONT_SCALE).into_font();
        let style = font.color(&Paint::text(opacity).rgba()).pos(Pos::new(anchor, VPos::Center));
        let (text, start) = (text.replace(char::is_control, " "), self.body.len());
        let attributes = if bold { r#"font-weight="600" "# } else { "" };
        self.element(attributes, &|svg| svg.draw_text(&text, &style, oversampled(at)).is_ok());
        // Many fonts lack the Unicode subscript.
        let element = self.body.split_off(start).replace('\n', "").replace('ₖ', SUBSCRIPT_K);
        self.body.extend([&element, "\n"]);
    }

    /// A file gets a white background and dark text, so that it looks the same everywhere.
    pub fn finish(self, width: f64, height: f64, is_file: bool) -> String {
        let (right, bottom) = oversampled((width, height));
        let mut svg = format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {right} {bottom}" stroke-linejoin="round""#
        );
        let body = self.body.replace(&format!("\"#{TEXT_COLOUR:06X}\""), "\"currentColor\"");
        let _ = write!(svg, "{}\n{body}</svg>\n", if is_file { LIGHT_BACKGROUND } else { ">" });
        svg
    }
}
