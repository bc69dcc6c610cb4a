//! Material against stock length: the saw-tooth of the paper's Figure 8, with each tried length on
//! it.

use std::fmt::Write;
use std::rc::Rc;

use yew::prelude::*;

use crate::advise::MaterialCurve;
use crate::app::components::use_page;
use crate::draw::{Amounts, Scale, text_width};
use crate::messages::say;
use crate::model::Trial;

const HEIGHT: f64 = 250.0;
/// The margins around the plot, in pixels. The left one is as wide as its labels.
const TOP: f64 = 12.0;
const RIGHT: f64 = 20.0;
const BOTTOM: f64 = 26.0;
const PIXELS_PER_TICK: [f64; 2] = [90.0, 45.0];
/// A length that takes more than this many times the least is drawn at the top edge, or the rest
/// would be flat.
const MOST_EXCESS: f64 = 1.5;

/// Where one length of a trial is drawn, in pixels.
struct Dot {
    /// The index of the trial.
    trial: usize,
    x: f64,
    y: f64,
}

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub chart: Rc<MaterialCurve>,
    pub trials: Rc<Vec<Trial>>,
    /// This and `chosen` are indices into `trials`.
    pub best: usize,
    pub chosen: usize,
    /// The material with the present stock.
    pub present: Option<f64>,
    pub width: f64,
    pub pick: Callback<usize>,
}

#[component]
pub fn SawTooth(
    &Properties {
        ref chart,
        ref trials,
        best,
        chosen,
        present,
        width,
        ref pick,
    }: &Properties,
) -> Html {
    let page = use_page();
    let request = &chart.request;
    let amounts = Amounts {
        kind: request.lot.kind,
        unit: request.unit,
        locale: &page,
    };
    let [min, max] = [request.grid.min, request.grid.max].map(|length| request.unit.number(length));
    let outline = outline(trials, max);

    let least = trials[best].material;
    let heights = outline
        .iter()
        .map(|&(_, material)| material.min(MOST_EXCESS * least))
        .chain(present)
        .chain([least]);
    let up = Scale::padded(
        heights.map(|material| amounts.in_trade_unit(material)),
        [HEIGHT - BOTTOM, TOP],
    );
    let rows: Vec<(f64, String)> = up
        .ticks(PIXELS_PER_TICK[1])
        .map(|(value, decimals)| {
            (
                up.place(value),
                amounts.with_trade_unit(page.number(value, decimals)),
            )
        })
        .collect();
    let left = rows
        .iter()
        .map(|(_, label)| text_width(label))
        .fold(0.0, f64::max)
        + 20.0;
    let along = Scale::new([min, max], [left, width - RIGHT]);
    let y = |material: f64| up.place(amounts.in_trade_unit(material));

    let mut line = String::new();
    for (index, &(length, material)) in outline.iter().enumerate() {
        _ = write!(
            line,
            "{}{:.1} {:.1}",
            if index == 0 { 'M' } else { 'L' },
            along.place(length),
            y(material)
        );
    }
    // A mix has a dot at each of its lengths.
    let mut points = Vec::new();
    for (index, trial) in trials.iter().enumerate() {
        for &length in &trial.lengths {
            points.push(Dot {
                trial: index,
                x: along.place(length),
                y: y(trial.material),
            });
        }
    }
    let dots = |class: &'static str, radius: f64, only: Option<usize>| {
        let mut path = String::new();
        for Dot { x, y, .. } in points
            .iter()
            .filter(|dot| only.is_none_or(|trial| trial == dot.trial))
        {
            _ = write!(
                path,
                "M{:.1} {y:.1}a{radius} {radius} 0 1 1 0 .01z",
                x - radius
            );
        }
        html! { <path {class} d={path} /> }
    };
    let marks = [
        dots("tried", 2.5, None),
        dots("best", 5.0, Some(best)),
        dots("chosen", 8.5, Some(chosen)),
    ];
    let rule = |class: &'static str, from: f64, to: f64, y: f64| html! { <path {class} d={format!("M{from:.1} {y:.1}H{to:.1}")} /> };
    let mixes: Vec<Html> = points
        .chunk_by(|one, other| one.trial == other.trial)
        .filter(|mix| mix.len() > 1)
        .map(|mix| rule("mix", mix[0].x, mix[mix.len() - 1].x, mix[0].y))
        .collect();

    // The nearest point is taken, so that a finger need not be exact.
    let onclick = pick.reform(move |event: MouseEvent| {
        let x = f64::from(event.offset_x());
        let y = f64::from(event.offset_y());
        let distance = |dot: &Dot| (dot.x - x).hypot(dot.y - y);
        let nearest = points
            .iter()
            .min_by(|one, other| distance(one).total_cmp(&distance(other)));
        nearest.map_or(best, |dot| dot.trial)
    });
    html! {
        <figure class="saw-tooth">
            <svg role="img" aria-label={say!(page, "adviser-chart", best = amounts.trial(&trials[best]))}
                width={width.to_string()} height={HEIGHT.to_string()} {onclick}>
                for (y, label) in rows {
                    <g>
                        {rule("grid", left, width - RIGHT, y)}
                        <text x={(left - 14.0).to_string()} y={y.to_string()} dy="0.35em" text-anchor="end">{label}</text>
                    </g>
                }
                <g text-anchor="middle">
                    for (length, _) in along.ticks(PIXELS_PER_TICK[0]) {
                        <text x={along.place(length).to_string()} y={(HEIGHT - 8.0).to_string()}>
                            {amounts.length(length)}
                        </text>
                    }
                </g>
                <g>{present.map(|material| rule("present", left, width - RIGHT, y(material)))}</g>
                <path class="teeth" d={line} />
                <g>{for mixes}</g>
                {for marks}
            </svg>
            <figcaption>
                <span class="tried">{say!(page, "adviser-legend-tried")}</span>
                <span class="best">{say!(page, "adviser-legend-best")}</span>
                if present.is_some() {
                    <span class="present">{say!(page, "adviser-legend-present")}</span>
                }
                <span class="axis">{say!(page, "adviser-axis", unit = request.unit.symbol())}</span>
            </figcaption>
        </figure>
    }
}

/// Material grows with the length for as long as the number of boards is the same, and then drops.
fn outline(trials: &[Trial], max: f64) -> Vec<(f64, f64)> {
    let mut corners: Vec<&Trial> = trials
        .iter()
        .filter(|trial| trial.lengths.len() == 1)
        .collect();
    corners.dedup_by_key(|trial| trial.count);
    let ends = corners
        .iter()
        .skip(1)
        .map(|next| next.lengths[0])
        .chain([max]);
    let tooth = |(corner, end): (&&Trial, f64)| {
        [
            (corner.lengths[0], corner.material),
            (end, corner.material / corner.lengths[0] * end),
        ]
    };
    corners.iter().zip(ends).flat_map(tooth).collect()
}
