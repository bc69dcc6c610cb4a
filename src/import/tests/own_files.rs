//! What Kerfwise writes, and the names of its own columns, are read back in each of its languages.

use crate::export::{self, CsvStyle, Format};
use crate::import::words::headers::{Header, recognise};
use crate::import::{Choices, Meaning, read};
use crate::messages::say;
use crate::messages::{Language, Locale, Translation};
use crate::model::{Edge, Job, JobFile};
use crate::{Options, solve};

const JOB: &str = r#"{"currency": "EUR", "lots": [
    {"name": "Oak", "kind": "sheet", "thickness": 18, "kerf": 3, "minOffcut": 100,
     "bands": [{"name": "Oak tape", "cost": 1}], "prices": {"cut": 0.5},
     "stock": [{"length": 2440, "width": 1220, "cost": 64.5}, {"length": 900, "width": 600, "quantity": 1, "owned": true}],
     "parts": [{"name": "Side", "length": 720.5, "width": 560, "quantity": 7, "banding": {"top": 0}, "note": "Drill"},
               {"name": "Top", "length": 3000, "width": 600, "quantity": 2}]},
    {"name": "Pine", "kind": "linear", "kerf": 2,
     "stock": [{"length": 2400, "cost": 6}], "parts": [{"name": "Leg", "length": 700, "quantity": 4}]}]}"#;

fn locales() -> impl Iterator<Item = Locale> {
    Language::ALL.iter().map(|language| {
        let topics = std::fs::read_dir(format!("www/messages/{}", language.tag)).unwrap();
        let messages = topics.map(|topic| std::fs::read_to_string(topic.unwrap().path()).unwrap());
        Locale::new(Translation {
            tag: language.tag.to_owned(),
            messages: messages.collect(),
            ..Translation::default()
        })
    })
}

/// The rows of a job in one order, with what an export keeps of them.
fn rows(job: &JobFile) -> Vec<String> {
    let mut rows = Vec::new();
    for lot in &job.lots {
        let material = format!(
            "{} {:?} {}",
            lot.name.trim_end_matches(" 18 mm"),
            lot.kind,
            lot.thickness
        );
        for part in &lot.parts {
            let size = format!("{} × {}", part.length, part.width);
            rows.push(format!(
                "{material}: {} {} {size} {:?} {}",
                part.quantity, part.name, part.banding, part.note
            ));
        }
        for stock in &lot.stock {
            let size = format!("{} × {}", stock.length, stock.width);
            rows.push(format!(
                "{material}: stock {} {size} {} {}",
                stock.quantity, stock.cost, stock.owned
            ));
        }
    }
    rows.sort();
    rows
}

#[test]
fn an_exported_plan_reads_back_as_its_job() {
    let job = Job::from_json(JOB).unwrap();
    let options = Options {
        effort: Some(5_000),
        ..Options::default()
    };
    let plan = solve(&job, &options).unwrap();
    let expected = rows(&JobFile::from_json(JOB.as_bytes()).unwrap());
    let styles = [CsvStyle::Plain, CsvStyle::Semicolons, CsvStyle::Local];
    for locale in locales() {
        for format in styles
            .map(|style| Format::Csv(None, style))
            .into_iter()
            .chain([Format::Xlsx])
        {
            let file = export::file(format, &job, &plan, &locale).unwrap();
            let reading = read("plan", &file, &Choices::default()).unwrap();
            let case = format!("{} {format:?}", locale.language.tag);
            assert_eq!(reading.question, None, "{case}");
            assert_eq!(rows(&reading.job), expected, "{case}");
            assert_eq!(
                reading.skipped.iter().find(|row| row.is_fault),
                None,
                "{case}"
            );
        }
    }
}

#[test]
fn the_names_of_the_pages_columns_are_known_headers() {
    use Meaning::*;
    let meanings = [
        Name, Length, Width, Thickness, Quantity, Material, Type, Rotate, Grain, Banding,
        Reference, Note, Price, Owned, Enabled, Unit,
    ];
    for locale in locales() {
        let header = |text: String| (recognise(&text).map(|claim| claim.header), text);
        for meaning in meanings {
            let expected: &[Header] = match meaning {
                // The Spanish word for a name is the French one for a number.
                Name => &[Header::Plain(Name), Header::NameOrQuantity],
                Reference => &[Header::Mark],
                _ => &[Header::Plain(meaning)],
            };
            let (found, text) = header(locale.text(&meaning.title()));
            assert!(
                found.is_some_and(|found| expected.contains(&found)),
                "{text}: {found:?}"
            );
        }
        for edge in Edge::ALL {
            let (found, text) = header(locale.text(&edge.title()));
            assert_eq!(found, Some(Header::Side(edge)), "{text}");
        }
        let (found, text) = header(say!(locale, "column-quantity"));
        assert_eq!(found, Some(Header::Plain(Quantity)), "{text}");
    }
}
