use super::*;
use crate::algorithm::REGISTRY;

const PHONE: Viewport = Viewport { width: 350.0, height: 340.0, font_size: 12.0 };

fn chart(scale: Scale, series: Vec<Series>) -> Chart {
    Chart { title: "Title".into(), x: Axis::whole("k", scale), y: Axis::new("y", scale), series }
}

fn through(name: &str, points: &[(f64, f64)]) -> Series {
    Series::measured(name, None, points.iter().map(|&(x, y)| Point::new(x, y)).collect())
}

fn attribute(element: &str, name: &str) -> f64 {
    let value = element.split_once(&format!(" {name}=\"")).unwrap().1;
    value.split_once('"').unwrap().0.parse().unwrap()
}

#[test]
fn names_stay_text_and_subscripts_are_typeset() {
    let names = ["<b>=1+1&_%\u{1}", "2Hₖ − 1"];
    let svg = chart(Scale::Linear, names.map(|name| through(name, &[(1.0, 1.0)])).into()).to_svg();
    assert!(svg.contains(">&lt;b&gt;=1+1&amp;_% <") && !svg.contains("<b>"), "{svg}");
    assert!(svg.contains("2H<tspan") && !svg.contains('ₖ'), "{svg}");
    assert!(svg.contains("currentColor") && !svg.contains("#000001"));
}

#[test]
fn a_logarithmic_axis_spaces_powers_evenly_and_leaves_out_zero() {
    let series = through("a", &[(1.0, 0.0), (1.0, 1.0), (10.0, 100.0), (100.0, 10_000.0)]);
    let [a, b, c] = chart(Scale::Log, vec![series]).draw(PHONE).spots[..] else { panic!() };
    assert_eq!([a.point, b.point, c.point], [1, 2, 3]);
    assert!(a.x < b.x && (a.x + c.x - 2.0 * b.x).abs() < 1e-9);
    assert!(a.y > b.y && (a.y + c.y - 2.0 * b.y).abs() < 1e-9);
}

#[test]
fn a_steep_reference_does_not_flatten_the_data() {
    let steep = Series::reference("k", [(1.0, 1.0), (1000.0, 1000.0)]);
    let data = through("a", &[(1.0, 1.0), (1000.0, 7.0)]);
    let spots = chart(Scale::Linear, vec![steep, data]).draw(PHONE).spots;
    assert!(spots[0].y - spots[1].y > PHONE.height / 4.0, "{spots:?}");
}

/// The text of each series' name and its box: left, top, right and bottom, in pixels.
fn names_in(svg: &str) -> Vec<(&str, [f64; 4])> {
    let labels = svg.lines().filter(|line| line.contains("font-weight"));
    let name = |label| {
        let [x, y, size] = ["x", "y", "font-size"].map(|name| attribute(label, name) / 10.0);
        let text = label.split(['>', '<']).nth(2).unwrap();
        (
            text,
            [
                x,
                y - size / 2.0,
                x + text::text_width(text, size * text::BOLD_WIDTH),
                y + size / 2.0,
            ],
        )
    };
    labels.map(name).collect()
}

#[test]
fn the_labels_of_any_number_of_algorithms_on_one_curve_are_whole_and_do_not_overlap() {
    let points = vec![Point::new(1.0, 1.0), Point::new(9.0, 2.0)];
    for viewport in [PHONE, Viewport { width: 900.0, ..PHONE }] {
        for count in 1..=REGISTRY.len() {
            let algorithms = REGISTRY.iter().take(count);
            let series = algorithms.clone().map(|own| Series::of(own, points.clone())).collect();
            let svg = chart(Scale::Linear, series).draw(viewport).svg;
            let names = names_in(&svg);
            assert!(names.iter().map(|name| name.0).eq(algorithms.map(|own| own.name())), "{svg}");
            for (index, (name, a)) in names.iter().enumerate() {
                assert!(
                    a[1] >= 0.0 && a[2] <= viewport.width + 0.5 && a[3] <= viewport.height,
                    "{name}"
                );
                for (other, b) in &names[..index] {
                    let is_apart = a[2] <= b[0] || b[2] <= a[0] || a[3] <= b[1] || b[3] <= a[1];
                    assert!(is_apart, "{name} and {other}");
                }
            }
        }
    }
}

#[test]
fn long_names_are_never_shortened_to_the_same_text() {
    let long = "évict the page ".repeat(4);
    let names = [
        format!("{long}1"),
        format!("{long}2"),
        format!("{long}a{long}"),
        format!("{long}b{long}"),
    ];
    let series = names.iter().map(|name| through(name, &[(1.0, 1.0)])).collect();
    let svg = chart(Scale::Linear, series).draw(PHONE).svg;
    let shown = names_in(&svg);
    assert_eq!(shown.len(), names.len());
    for (index, (name, place)) in shown.iter().enumerate() {
        assert!(place[2] <= PHONE.width + 0.5, "{name}");
        assert!(shown[..index].iter().all(|(other, _)| other != name), "{name}");
    }
}

#[test]
fn a_scale_is_logarithmic_only_where_a_linear_one_would_be_flat() {
    let of = |value: fn(f64) -> f64| {
        Scale::best_for(&(1..=200).map(|k| value(k.into())).collect::<Vec<_>>())
    };
    assert_eq!([of(|k| k), of(|_| 3.0), of(|_| 0.0)], [Scale::Linear; 3]);
    assert_eq!([of(|k| 1.0 / k), of(|k| 1.1_f64.powf(k))], [Scale::Log; 2]);
}

#[test]
fn many_flagged_points_get_no_rings() {
    let rings = |count: u32| {
        let point = |k: u32| Point { flagged: k < count, ..Point::new(k.into(), 1.0) };
        let series = Series::measured("a", None, (0..50).map(point).collect());
        let svg = chart(Scale::Linear, vec![series]).draw(PHONE).svg;
        svg.lines()
            .filter(|line| line.contains("<circle") && line.contains("\"none\" stroke=\"cur"))
            .count()
    };
    assert_eq!([rings(0), rings(2), rings(30)], [0, 2, 0]);
}

#[test]
fn degenerate_data_stays_inside_the_frame() {
    let cases: [&[(f64, f64)]; 6] = [
        &[],
        &[(3.0, 3.0)],
        &[(1.0, 0.0), (2.0, 0.0)],
        &[(1.0, f64::NAN), (2.0, f64::INFINITY), (3.0, 1.0)],
        &[(1.0, 1e-9), (1e7, 1e18)],
        &[(1.0, 1.0), (2.0, 1.0 + 1e-12)],
    ];
    for points in cases {
        for scale in [Scale::Linear, Scale::Log] {
            let Drawing { svg, spots } = chart(scale, vec![through("a", points)]).draw(PHONE);
            assert!(!svg.contains("NaN") && !svg.contains("inf"), "{svg}");
            for Spot { x, y, .. } in spots {
                assert!((0.0..PHONE.width).contains(&x) && (0.0..PHONE.height).contains(&y));
            }
        }
    }
}

#[test]
fn every_one_of_several_equal_series_is_drawn_where_no_other_is() {
    let points: Vec<_> = (1..9).map(|k| (f64::from(k), f64::from(k).ln())).collect();
    for count in [1, 2, 8] {
        let series = ["a", "b", "c"].map(|name| through(name, &points[..count]));
        let svg = chart(Scale::Linear, series.into()).draw(PHONE).svg;
        let groups = svg.split("<g ").skip(1).map(|group| group.split_once("</g>").unwrap().0);
        let shapes: Vec<Vec<_>> = groups.map(|group| group.lines().skip(1).collect()).collect();
        assert_eq!(shapes.len(), 3);
        for (index, own) in shapes.iter().enumerate() {
            let others = [&shapes[..index], &shapes[index + 1..]].concat().concat();
            assert!(!own.is_empty() && own.iter().all(|shape| !others.contains(shape)), "{svg}");
        }
    }
}
