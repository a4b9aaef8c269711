//! A chart that fills its container, with values on hover or focus, and downloads.

mod cursor;
mod readout;

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::plot::{Chart, Drawing, Spot, Viewport};
use crate::ui::parts::background;
use crate::ui::parts::download::{save_png, save_text};
use crate::ui::parts::hooks::{rem, use_size};

/// How near a click must be to a point to open it, in pixels.
const CLICK_RADIUS: f64 = 28.0;

#[derive(PartialEq, Properties)]
pub struct ChartProps {
    pub chart: Rc<Chart>,
    /// Downloads are named this, with an extension.
    pub file_name: AttrValue,
    /// Called with the indices of the series and the point that the user opens.
    #[prop_or_default]
    pub open: Option<Callback<(usize, usize)>>,
    /// Makes the CSV download, which otherwise lists the chart's points.
    #[prop_or_default]
    pub csv: Option<Callback<(), String>>,
    /// Shown beside the downloads.
    #[prop_or_default]
    pub children: Html,
}

/// Its height is the CSS variable `--chart-height`.
#[component]
pub fn ChartView(props: &ChartProps) -> Html {
    let area = use_node_ref();
    let (width, height) = use_size(&area);
    let font_size = font_size(width, height);
    let drawing = use_memo(
        (Rc::clone(&props.chart), Viewport { width, height, font_size }),
        |(chart, viewport)| {
            let has_room = viewport.width.min(viewport.height) > 8.0 * viewport.font_size;
            if has_room { chart.draw(*viewport) } else { Drawing::default() }
        },
    );
    let picture = use_memo(Rc::clone(&drawing), |drawing| {
        Html::from_html_unchecked(drawing.svg.clone().into())
    });
    let chosen = use_state_eq(|| None);
    let active = drawing.spots.iter().copied().find(|spot| Some(spot.key()) == *chosen);
    // A finger cannot hover, so its first tap on a point only shows the values.
    let opens_on_click = use_mut_ref(|| None);

    let under = {
        let (area, drawing) = (area.clone(), Rc::clone(&drawing));
        Rc::new(move |event: &MouseEvent| {
            let bounds = area.cast::<Element>()?.get_bounding_client_rect();
            let x = f64::from(event.client_x()) - bounds.left();
            cursor::nearest(&drawing.spots, x, f64::from(event.client_y()) - bounds.top())
        })
    };
    let onpointermove = {
        let (under, chosen) = (Rc::clone(&under), chosen.clone());
        move |event: PointerEvent| chosen.set(under(&event).map(|(spot, _)| spot.key()))
    };
    let onpointerdown = {
        let (chosen, opens_on_click) = (chosen.clone(), Rc::clone(&opens_on_click));
        move |event: PointerEvent| {
            let Some((spot, distance)) = under(&event) else { return };
            let was_chosen_or_mouse =
                event.pointer_type() == "mouse" || *chosen == Some(spot.key());
            *opens_on_click.borrow_mut() =
                (was_chosen_or_mouse && distance <= CLICK_RADIUS).then(|| spot.key());
            chosen.set(Some(spot.key()));
        }
    };
    let open = props.open.clone().unwrap_or_default();
    let onclick = {
        let open = open.clone();
        move |_| opens_on_click.take().into_iter().for_each(|key| open.emit(key))
    };
    let onpointerleave = {
        let chosen = chosen.clone();
        move |event: PointerEvent| {
            if event.pointer_type() == "mouse" {
                chosen.set(None);
            }
        }
    };
    let onfocus = {
        let (chosen, area, first) =
            (chosen.clone(), area.clone(), drawing.spots.first().map(Spot::key));
        move |_| {
            if area.cast::<Element>().is_some_and(|area| area.matches(":focus-visible") == Ok(true))
            {
                chosen.set(chosen.or(first));
            }
        }
    };
    let onkeydown = {
        let (chosen, drawing) = (chosen.clone(), Rc::clone(&drawing));
        move |event: KeyboardEvent| {
            match (event.key().as_str(), active) {
                _ if event.alt_key() || event.meta_key() => return,
                ("Enter", Some(spot)) => open.emit(spot.key()),
                ("Escape", Some(_)) => chosen.set(None),
                (key, _) => match cursor::moved(&drawing.spots, active, key) {
                    Some(spot) => chosen.set(Some(spot.key())),
                    None => return,
                },
            }
            event.prevent_default();
        }
    };
    let onblur = move |_| chosen.set(None);

    let can_open = props.open.is_some();
    let readout = active.map(|spot| readout::view(&props.chart, spot, (width, height), can_open));
    html! {
        <div class="chart">
            <div ref={area} class={classes!("chart-area", can_open.then_some("opens"))} tabindex="0"
                role="application" aria-roledescription="chart" aria-label="Chart values, by arrow keys"
                {onpointermove} {onpointerdown} {onpointerleave} {onclick} {onfocus} {onblur} {onkeydown}>
                <div class="chart-picture" role="img" aria-label={props.chart.title.clone()}>{ (*picture).clone() }</div>
                <div aria-live="polite">{ for readout }</div>
            </div>
            <div class="row chart-tools">{ props.children.clone() }{ downloads(props) }</div>
        </div>
    }
}

/// As large as the room allows. On a projector, where the root size grows, it can be larger than the page's text.
fn font_size(width: f64, height: f64) -> f64 {
    let growth = (rem() - 16.0).max(0.0);
    (width / 26.0).min(height / 17.0).min(0.875 * rem()).max(0.75 * rem()) + growth
}

fn downloads(props: &ChartProps) -> Html {
    let button = |format: &'static str| {
        let (chart, csv) = (Rc::clone(&props.chart), props.csv.clone());
        let name = format!("{}.{}", props.file_name, format.to_ascii_lowercase());
        let svg = |chart: &Chart| {
            if background::is_dark() { chart.to_dark_svg() } else { chart.to_svg() }
        };
        let onclick = move |_| match format {
            "SVG" => save_text(&name, "image/svg+xml", &svg(&chart)),
            "PNG" => save_png(&name, &svg(&chart)),
            _ => {
                let text =
                    csv.as_ref().map_or_else(|| chart.to_table().to_csv(), |csv| csv.emit(()));
                // Without a byte-order mark, Excel misreads anything but ASCII.
                let mark = if text.is_ascii() { "" } else { "\u{feff}" };
                save_text(&name, "text/csv", &format!("{mark}{text}"));
            }
        };
        html! { <button class="quiet" aria-label={format!("Download {format}")} {onclick}>{ format }</button> }
    };
    html! {
        <details class="drop chart-downloads not-on-stage">
            <summary>{ "Download" }</summary>
            <div class="dropped" role="group" aria-label={format!("Download: {}", props.chart.title)}>
                { for ["SVG", "PNG", "CSV"].map(button) }
                { background::switch() }
            </div>
        </details>
    }
}
