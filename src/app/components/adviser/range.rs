//! The lengths that may be ordered, as typed.

use yew::prelude::*;

use crate::advise::{AdviseMethod, AdviseOptions};
use crate::app::components::Page;
use crate::app::components::controls::{Input, changing, length_keyboard, select};
use crate::app::components::order::Faults;
use crate::messages::say;
use crate::model::{Axis, InputError, Job, Length, Unit};

/// At first the range runs from four fifths of the present length to six fifths.
const FIFTHS: [i64; 2] = [4, 6];

#[derive(Clone, Default, PartialEq)]
pub struct Range {
    /// The least, the most and the step.
    lengths: [String; 3],
    sizes: u32,
    method: AdviseMethod,
}

impl Range {
    /// A range in round steps around the longest stock that a job's one lot buys. It is widened if
    /// the longest part needs more.
    pub fn around(job: Option<&Job>) -> Self {
        let Some(Job { unit, lots, .. }) = job else {
            return Self {
                sizes: 1,
                ..Self::default()
            };
        };
        let step = if *unit == Unit::Inch {
            unit.length(1.0)
        } else {
            Unit::Millimetre.length(10.0)
        };
        let lot = &lots[0];
        let bought = lot.stock.iter().filter(|stock| !stock.owned);
        let longest = bought
            .chain([lot.first_bought_stock()])
            .map(|stock| stock.size[Axis::X])
            .max()
            .unwrap_or_default();
        let [min, max] = FIFTHS.map(|fifths| Length(longest.0 / 5 * fifths).rounded_up(step));
        // A part may be longer than the bought stock where it is cut from an owned piece.
        let longest_part = lot.parts.iter().map(|part| part.size[Axis::X]).max();
        let needed = longest_part.unwrap_or_default() + lot.trims(Axis::X);
        let max = max.max(needed.rounded_up(step));
        Self {
            lengths: [min, max, step].map(|length| unit.format(length)),
            sizes: 1,
            method: AdviseMethod::Auto,
        }
    }

    pub fn options(&self, unit: Unit) -> Result<AdviseOptions, InputError> {
        let range = AdviseOptions::read(self.lengths.each_ref().map(String::as_str), unit)?;
        Ok(AdviseOptions {
            sizes: self.sizes,
            method: self.method,
            use_stock: true,
            ..range
        })
    }
}

pub fn form(page: &Page, range: &UseStateHandle<Range>, unit: Unit, faults: &Faults) -> Html {
    let fields = [
        ("min", say!(page, "adviser-min", unit = unit.symbol())),
        ("max", say!(page, "adviser-max", unit = unit.symbol())),
        ("step", say!(page, "adviser-step", unit = unit.symbol())),
    ];
    let input = |(place, (name, label)): (usize, (&str, String))| Input {
        name: name.to_owned(),
        label,
        value: range.lengths[place].clone(),
        hint: String::new(),
        keyboard: length_keyboard(unit),
        fault: faults.of(name, page),
        change: changing(range, move |range, text| range.lengths[place] = text),
    };
    let sizes = (1..=AdviseOptions::MOST_SIZES).map(|sizes| (sizes, sizes.to_string()));
    let methods = [
        say!(page, "advise-method-auto"),
        say!(page, "advise-method-strips"),
        say!(page, "advise-method-search"),
    ];
    let methods = AdviseMethod::ALL.into_iter().zip(methods).collect();
    html! {
        <div class="fields">
            {for fields.into_iter().enumerate().map(|field| input(field).in_figures_of(page.language).labelled())}
            {select(
                say!(page, "adviser-sizes"),
                sizes.collect(),
                range.sizes,
                changing(range, |range, sizes| range.sizes = sizes),
            )}
            {select(say!(page, "method"), methods, range.method, changing(range, |range, method| range.method = method))}
        </div>
    }
}
