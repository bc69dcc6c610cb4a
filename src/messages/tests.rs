use std::collections::BTreeSet;
use std::fs;

use fluent_bundle::{FluentBundle, FluentResource};

use super::*;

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
    })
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
    let english = fluent::patterns(locale::ENGLISH);
    for language in &Language::ALL {
        let own = fluent::patterns(&source(language));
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
fn every_message_is_worded_as_the_fluent_library_does() {
    for language in &Language::ALL {
        let (mut bundle, locale) = (
            FluentBundle::new(vec![language.tag.parse().unwrap()]),
            locale(language.tag),
        );
        bundle.set_use_isolating(false);
        bundle
            .add_resource(
                FluentResource::try_new(source(language))
                    .map_err(|(_, errors)| errors)
                    .unwrap(),
            )
            .unwrap();
        for (id, pattern) in fluent::patterns(&source(language)) {
            let names: BTreeSet<&str> = pattern
                .split('$')
                .skip(1)
                .filter_map(|rest| rest.split(' ').next())
                .collect();
            for (first, step) in (0..5_u64).flat_map(|first| [(first, 0), (first, 1)]) {
                let counts = || {
                    names
                        .iter()
                        .copied()
                        .zip((0..).map(move |place| first + step * place))
                };
                let arguments = counts()
                    .map(|(name, count)| (name.to_owned().into(), count.into()))
                    .collect();
                let (theirs, mut errors) = (
                    bundle.get_message(&id).unwrap().value().unwrap(),
                    Vec::new(),
                );
                let expected = bundle
                    .format_pattern(theirs, Some(&counts().collect()), &mut errors)
                    .into_owned();
                assert_eq!(
                    (
                        locale.text(&Message {
                            id: id.clone().into(),
                            arguments
                        }),
                        errors
                    ),
                    (expected, vec![])
                );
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
    assert_eq!(english.number(3.335, 2), "3.34");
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
    let read = |typed| crate::model::Entry::typed(german.figure(typed)).amount(10_000);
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
