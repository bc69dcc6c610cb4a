use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use fluent_bundle::{FluentBundle, FluentResource};

use super::*;
use crate::model::{Currency, Entry, Unit};

fn source(language: &Language) -> String {
    let topics = fs::read_dir(format!("www/messages/{}", language.tag)).unwrap();
    topics
        .map(|topic| fs::read_to_string(topic.unwrap().path()).unwrap())
        .collect()
}

fn locale(tag: &str) -> Locale {
    Locale::new(Translation {
        tag: tag.to_owned(),
        messages: source(Language::of_tag(tag)),
        numbers: None,
    })
}

const MEXICO: Notation = Notation::POINT;
const INDIA: Notation = Notation {
    group_size: 2,
    ..Notation::POINT
};
const SWITZERLAND: Notation = Notation {
    group_separator: '’',
    ..Notation::POINT
};
const FRANCE: Notation = Language::ALL[3].notation;

fn regional(tag: &str, notation: Notation) -> Locale {
    let numbers = NumberFormats {
        notation,
        currencies: BTreeMap::from([("MXN".to_owned(), "$#".to_owned())]),
    };
    Locale::new(Translation {
        numbers: Some(numbers),
        ..locale(tag).translation
    })
}

/// The source of each message, by its id.
fn patterns(source: &str) -> BTreeMap<&str, String> {
    let mut patterns = BTreeMap::<&str, String>::new();
    let mut id = "";
    for line in source.lines().filter(|line| !line.starts_with('#')) {
        if line.starts_with(|first: char| first.is_ascii_lowercase()) {
            id = line.split(' ').next().unwrap();
        }
        if !line.is_empty() {
            patterns.entry(id).or_default().push_str(line);
        }
    }
    patterns
}

/// Those that only choose a variant are left out, as a language with no plurals needs none.
fn shown_variables(pattern: &str) -> BTreeSet<&str> {
    pattern
        .split('$')
        .skip(1)
        .filter_map(|rest| rest.split_once(" }"))
        .map(|(name, _)| name)
        .filter(|name| !name.contains(' '))
        .collect()
}

#[test]
fn every_language_has_every_message_with_its_variables() {
    let english = patterns(locale::ENGLISH);
    for language in &Language::ALL {
        let source = source(language);
        let own = patterns(&source);
        assert_eq!(
            Vec::from_iter(own.keys()),
            Vec::from_iter(english.keys()),
            "{}",
            language.tag
        );
        for (id, pattern) in &own {
            assert_eq!(
                shown_variables(pattern),
                shown_variables(&english[id]),
                "{} {id}",
                language.tag
            );
        }
    }
    assert_eq!(
        fs::read_dir("www/messages").unwrap().count(),
        Language::ALL.len()
    );
}

#[test]
fn every_message_is_sound_fluent_and_is_defined_once() {
    for language in &Language::ALL {
        let source = source(language);
        let resource = FluentResource::try_new(source.clone()).map_err(|(_, errors)| errors);
        let mut bundle = FluentBundle::new(Vec::new());
        bundle.add_resource(resource.unwrap()).unwrap();

        let locale = locale(language.tag);
        for (id, pattern) in patterns(&source) {
            let names = pattern.split('$').skip(1);
            let names = names.filter_map(|rest| rest.split(' ').next());
            for count in 0..3_u64 {
                let argument = |name: &str| (name.to_owned().into(), count.into());
                let text = locale.text(&Message {
                    id: id.to_owned().into(),
                    arguments: names.clone().map(argument).collect(),
                });
                assert!(!text.is_empty() && !text.contains("{$"), "{id}: {text}");
            }
        }
    }
}

#[test]
fn counts_choose_plurals_and_are_grouped() {
    let english = Locale::english();
    assert_eq!(say!(english, "bars", count = 1_u64), "1 bar");
    assert_eq!(
        say!(english, "bars", count = 1_234_567_u64),
        "1,234,567 bars"
    );
    let german = locale("de");
    assert_eq!(say!(german, "sheets", count = 1_234_u64), "1.234 Platten");
    let french = locale("fr");
    assert_eq!(say!(french, "bars", count = 0_u64), "0 barre");
    assert_eq!(english.number(3.335, 2), "3.34");
    assert_eq!(english.number(-123.0, 0), "-123");
}

#[test]
fn each_language_has_its_own_numbers() {
    let numbers = |tag| {
        [1234.5, 12345.0]
            .map(|amount| locale(tag).number(amount, 2))
            .join(" ")
    };
    assert_eq!(numbers("en"), "1,234.50 12,345.00");
    assert_eq!(numbers("de"), "1.234,50 12.345,00");
    assert_eq!(numbers("es"), "1234,50 12.345,00");
    assert_eq!(numbers("fr"), "1\u{202f}234,50 12\u{202f}345,00");
    assert_eq!(numbers("ja"), numbers("en"));
}

#[test]
fn a_point_in_german_is_as_doubtful_as_a_comma_in_english() {
    let german = locale("de");
    let read = |typed| Entry::typed(Notation::COMMA.stored(typed)).amount(10_000);
    assert_eq!(
        [read("1,250"), read("2.5"), read("1.250,5")],
        [1.25, 2.5, 1250.5].map(|number| Ok(Some(number)))
    );
    let question = german.text(&read("1.250").unwrap_err());
    assert!(
        ["1.250", "1250", "1,250"]
            .iter()
            .all(|spelling| question.contains(spelling)),
        "{question}"
    );
}

#[test]
fn numbers_go_by_region_and_words_by_language() {
    let mexican = regional("es", MEXICO);
    assert_eq!(mexican.number(1234.5, 2), "1,234.50");
    let pesos = Currency::parse("MXN").unwrap();
    assert_eq!(pesos.text(1250.0, &mexican), "$1,250.00");

    let swiss = regional("de", SWITZERLAND);
    assert_eq!(say!(swiss, "sheets", count = 12_500_u64), "12’500 Platten");
    assert_eq!(swiss.figure("2992.5"), "2992.5");

    let indian = regional("en", INDIA);
    assert_eq!(indian.number(12_345_678.9, 1), "1,23,45,678.9");
}

fn millimetres(stored: &str) -> Option<f64> {
    let length = Entry::typed(stored.to_owned()).length(Unit::Millimetre);
    Some(Unit::Millimetre.number(length.ok()??))
}

#[test]
fn numbers_are_read_as_the_region_types_them() {
    let cases = [
        (MEXICO, "1.250", Some(1.25)),
        (MEXICO, "1,250.5", Some(1250.5)),
        (MEXICO, "1,250", None),
        (MEXICO, "600 400", None),
        (SWITZERLAND, "12'500.5", Some(12_500.5)),
        (SWITZERLAND, "1’200 mm", Some(1200.0)),
        (SWITZERLAND, "8'3\"", Some(2514.6)),
        (INDIA, "1,25,000", Some(125_000.0)),
        (INDIA, "1,25", Some(1.25)),
        (FRANCE, "12\u{202f}500,5", Some(12_500.5)),
        (FRANCE, "1 200", Some(1200.0)),
        (FRANCE, "1'200", Some(1200.0)),
        (FRANCE, "1 100/200", Some(1.5)),
        (FRANCE, "1,5 100", None),
    ];
    for (notation, typed, expected) in cases {
        assert_eq!(millimetres(&notation.stored(typed)), expected, "{typed}");
    }
}

#[test]
fn a_number_may_be_typed_key_by_key() {
    for (notation, keys) in [(SWITZERLAND, "1'250'000.5"), (FRANCE, "1 250 000,5")] {
        let mut stored = String::new();
        for key in keys.chars() {
            stored = notation.stored(&format!("{}{key}", notation.figure(&stored)));
        }
        assert_eq!(stored, "1250000.5");
    }
}

#[test]
fn a_stored_size_keeps_its_meaning_when_it_is_shown_and_typed_again() {
    // This is a foot and 200 inches, as it has always been.
    assert_eq!(millimetres("1'200"), Some(5384.8));
    assert_eq!(SWITZERLAND.figure("1'200"), "1' 200");

    let sizes = [
        "1'200", "8' 3\"", "23 5/8", "2,5", "1.250", "1,250.5", "2.4 m",
    ];
    for notation in [MEXICO, INDIA, SWITZERLAND, FRANCE, Notation::COMMA] {
        for stored in sizes {
            let retyped = notation.stored(&notation.figure(stored));
            assert_eq!(millimetres(&retyped), millimetres(stored), "{stored}");
            assert!(millimetres(stored).is_some());
        }
    }
}
