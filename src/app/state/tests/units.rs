//! Changing the unit of a job.

use super::*;

#[test]
fn changing_the_unit_changes_no_length() {
    let lengths = |state: &State| {
        let lot = state.order.validate().unwrap().lots.remove(0);
        (
            lot.kerf,
            lot.min_offcut,
            lot.stock[0].size,
            lot.parts[0].size,
        )
    };
    let inches = after(one_panel(), [Edit::SetUnit(Unit::Inch)]);
    let lot = &inches.order.validate().unwrap().lots[0];
    assert_eq!(
        [&lot.stock[0].size_text, &lot.parts[0].size_text],
        ["96 in × 1220 mm", "720 mm × 23 5/8 in"]
    );
    assert_eq!(lengths(&inches), lengths(&one_panel()));
    assert_eq!(
        lengths(&after(inches, [Edit::SetUnit(Unit::Metre)])),
        lengths(&one_panel())
    );
}

#[test]
fn a_price_for_a_metre_stays_one_in_inches() {
    let priced = after(
        one_panel(),
        [Edit::Type(
            Field::Rule(0, Rule::CutLengthPrice),
            "2".to_owned(),
        )],
    );
    let inches = after(Rc::clone(&priced), [Edit::SetUnit(Unit::Inch)]);
    assert_eq!(
        inches.order.validate().unwrap().lots[0].prices,
        priced.order.validate().unwrap().lots[0].prices
    );
    assert_eq!(
        after(inches, [Edit::SetUnit(Unit::Millimetre)]).order.lots[0].prices,
        priced.order.lots[0].prices
    );
}

#[test]
fn inches_become_plain_millimetres() {
    let there_and_back = after(
        one_panel(),
        [Edit::SetUnit(Unit::Inch), Edit::SetUnit(Unit::Millimetre)],
    );
    assert_eq!(
        there_and_back.order.validate().unwrap().lots[0].parts[0].size_text,
        "720 × 600.075"
    );
}

#[test]
fn sizes_typed_under_the_wrong_unit_can_keep_their_numbers() {
    let converted = after(one_panel(), [Edit::SetUnit(Unit::Inch)]);
    assert!(converted.was_just_converted());
    let kept = converted.reduce(Action::KeepNumbers);
    let lot = &kept.order.validate().unwrap().lots[0];
    assert_eq!(
        (lot.parts[0].size.0[0], lot.kerf),
        (Unit::Inch.length(720.0), Unit::Millimetre.length(3.0))
    );
    assert!(!kept.was_just_converted());
}
