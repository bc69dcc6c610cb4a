//! Dates as the browser writes them.

use js_sys::{Date, Object, Reflect};

use crate::messages::Language;

/// A date with its time, from milliseconds since 1970.
pub fn moment(time: f64, language: &Language) -> String {
    let style = Object::new();
    for (part, length) in [("dateStyle", "medium"), ("timeStyle", "short")] {
        Reflect::set(&style, &part.into(), &length.into()).ok();
    }
    // English has many ways to write a date, and the browser knows which is meant.
    let tag = if language == Language::ENGLISH {
        "default"
    } else {
        language.tag
    };
    Date::new(&time.into()).to_locale_string(tag, &style).into()
}

/// Today's date in the form `2026-03-09`, so that files which are named by it sort by age.
pub fn today() -> String {
    let now = Date::new_0();
    let month = now.get_month() + 1;
    format!("{}-{month:02}-{:02}", now.get_full_year(), now.get_date())
}
