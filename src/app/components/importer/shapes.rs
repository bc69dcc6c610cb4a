//! A few parts of a material, drawn to scale. A thickness that was taken for a width, or a grain
//! that runs the wrong way, is seen at a glance where a table of numbers would hide it.

use yew::prelude::*;

use crate::import::{Group, Shape};

/// The longest part is drawn at most this long, and the widest at most this high, in pixels.
const LONGEST: f64 = 120.0;
const HIGHEST: f64 = 44.0;
const BAR_HEIGHT: f64 = 7.0;
/// A sliver would otherwise not be seen at all.
const THINNEST: f64 = 1.5;

/// Pixels for each millimetre. All the materials of a reading share it, so that they can be
/// compared.
#[derive(Clone, Copy)]
pub struct Scale(f64);

impl Scale {
    pub fn of(groups: &[Group]) -> Self {
        let shapes = || groups.iter().flat_map(|group| &group.shapes);
        let longest = shapes()
            .map(|shape| shape.length_millimetres)
            .fold(1.0, f64::max);
        let widest = shapes()
            .filter_map(|shape| shape.width_millimetres)
            .fold(1.0, f64::max);
        Self((LONGEST / longest).min(HIGHEST / widest))
    }
}

pub fn view(group: &Group, Scale(scale): Scale) -> Html {
    let shape = |shape: &Shape| {
        let length = (scale * shape.length_millimetres).max(THINNEST);
        let height = shape
            .width_millimetres
            .map_or(BAR_HEIGHT, |width| (scale * width).max(THINNEST));
        let grain: String = [0.25, 0.5, 0.75]
            .iter()
            .map(|share| {
                format!(
                    "M{:.1} {:.1}h{:.1}",
                    0.15 * length + 0.5,
                    share * height + 0.5,
                    0.7 * length
                )
            })
            .collect();
        html! {
            <li title={shape.name.clone()}>
                <svg width={format!("{:.0}", length + 1.5)} height={format!("{:.0}", height + 1.5)} aria-hidden="true">
                    <rect x="0.5" y="0.5" width={format!("{length:.1}")} height={format!("{height:.1}")} />
                    if shape.has_grain && shape.width_millimetres.is_some() {
                        <path d={grain} />
                    }
                </svg>
                <span>{&shape.size}</span>
                <span class="muted">{format!("{}× {}", shape.quantity, shape.name)}</span>
            </li>
        }
    };
    html! { <ul class="shapes">{for group.shapes.iter().map(shape)}</ul> }
}
