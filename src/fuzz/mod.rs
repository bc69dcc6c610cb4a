//! What must hold for any input at all. `scripts/fuzz` looks for one that breaks it, and the tests
//! run those that are kept.

mod jobs;

use std::sync::LazyLock;

use base64::Engine;

use crate::app::link;
use crate::export::html::printout;
use crate::export::{self, CsvStyle, Format, ShoppingList, TableName};
use crate::import::{self, Choices};
use crate::messages::Locale;
use crate::model::{Catalogue, Entry, InputError, Job, JobFile, Plan, Unit};
use crate::{AdviseOptions, SolveError, check};

static CATALOGUE: LazyLock<Catalogue> = LazyLock::new(|| {
    Catalogue::from_json(include_bytes!("../../www/demo/catalogue.json")).unwrap()
});
/// A larger plan takes long to write, and shows nothing more.
const MAX_PIECES_EXPORTED: usize = 60;

/// Panics if `bytes` show a fault.
pub fn run(target: &str, bytes: &[u8]) {
    match target {
        "lengths" => length(&Entry::typed(String::from_utf8_lossy(bytes).into_owned())),
        "tables" => table(bytes),
        "jobs" => job(bytes),
        "links" => link(bytes),
        "plans" => plan(bytes),
        _ => panic!("there is no target {target}"),
    }
}

fn length(entry: &Entry) {
    _ = (entry.price(), entry.count());
    for from in Unit::ALL {
        let Ok(Some(length)) = entry.length(from) else {
            continue;
        };
        for to in Unit::ALL {
            assert_eq!(entry.converted(from, to).length(to), Ok(Some(length)));
            assert_eq!(Entry::of_length(length, to).length(to), Ok(Some(length)));
        }
    }
}

/// Workbooks are left out, as a library reads them.
fn table(bytes: &[u8]) {
    if bytes.starts_with(b"PK") || bytes.starts_with(b"\xD0\xCF") {
        return;
    }
    let choices = Choices {
        usual_unit: Unit::ALL[bytes.len() % 4],
        ..Choices::default()
    };
    let Ok(reading) = import::read("list", bytes, &choices) else {
        return;
    };
    // A row that cannot be read is reported as skipped, and never ends up in the job.
    let faults = reading
        .job
        .validate()
        .err()
        .map_or_else(Vec::new, |error| error.faults);
    assert!(
        !faults
            .iter()
            .any(|fault| fault.cause.id.starts_with("not-")),
        "{faults:?}"
    );
    let mut twice = round_trip(&reading.job);
    import::merge(&mut twice, reading.job.clone(), Some(0));
    let parts = |job: &JobFile| job.lots.iter().map(|lot| lot.parts.len()).sum::<usize>();
    assert_eq!(parts(&twice), 2 * parts(&reading.job));
}

/// Writes a job and reads it back, which must not change its meaning.
fn round_trip(file: &JobFile) -> JobFile {
    let again = JobFile::from_json(file.to_json().as_bytes()).unwrap();
    assert_eq!(again.validate(), file.validate());
    again
}

fn job(bytes: &[u8]) {
    _ = Catalogue::from_json(bytes);
    let Ok(file) =
        JobFile::from_json(bytes).inspect_err(|error| assert!(!error.to_string().is_empty()))
    else {
        return;
    };
    let sizes = |job: Job| {
        Vec::from_iter(
            job.lots
                .into_iter()
                .flat_map(|lot| lot.parts)
                .map(|part| part.size),
        )
    };
    for unit in Unit::ALL {
        let mut converted = round_trip(&file);
        converted.convert(unit);
        assert_eq!(
            converted.validate().ok().map(sizes),
            file.validate().ok().map(sizes)
        );
    }
    let mut order = file;
    CATALOGUE.impose(&mut order);
    assert_eq!(
        CATALOGUE.verify(&order).is_ok(),
        CATALOGUE.admit(&order).is_ok()
    );
}

/// The bytes are a link as they stand, and also a job and a plan, with a line break between them,
/// to be packed into one.
fn link(bytes: &[u8]) {
    _ = link::read(&format!("#job={}", String::from_utf8_lossy(bytes)));
    let pack = |json| {
        base64::prelude::BASE64_URL_SAFE_NO_PAD
            .encode(miniz_oxide::deflate::compress_to_vec_zlib(json, 0))
    };
    let packed: Vec<String> = bytes.splitn(2, |&byte| byte == b'\n').map(pack).collect();
    let Ok((file, Some(plan))) = link::read(&format!("#job={}", packed.join("&plan="))) else {
        return;
    };
    if let Some(job) = file.validate().ok().filter(|job| check(job, &plan).is_ok()) {
        export_all(&file, &job, &plan);
    }
}

fn plan(bytes: &[u8]) {
    let (file, options) = jobs::from_bytes(bytes);
    let Ok(job) = file.validate() else { return };
    if let Ok(plan) = unless_refused(crate::solve(&job, &options)) {
        check(&job, &Plan::from_json(plan.to_json()).unwrap()).unwrap();
        export_all(&file, &job, &plan);
    }
    if options.seed % 8 == 0 {
        let length = job.unit.number(job.lots[0].first_bought_stock().size.0[0]);
        let range = AdviseOptions {
            effort: options.effort,
            threads: options.threads,
            ..AdviseOptions::new(length / 2.0, length)
        };
        _ = unless_refused(crate::advise(&job, &range));
    }
}

fn unless_refused<T>(outcome: Result<T, SolveError>) -> Result<T, InputError> {
    outcome.map_err(|error| match error {
        SolveError::Input(error) => error,
        SolveError::Check(error) => panic!("{error}"),
    })
}

/// Writes the plan in every format that needs no library, none of which may fail.
fn export_all(file: &JobFile, job: &Job, plan: &Plan) {
    if plan.pieces_listed() > MAX_PIECES_EXPORTED {
        return;
    }
    let locale = Locale::english();
    for format in [
        Format::Text,
        Format::Dxf,
        Format::Csv(None, CsvStyle::Plain),
        Format::Csv(Some(TableName::Cuts), CsvStyle::Local),
    ] {
        export::file(format, job, plan, &locale).unwrap();
    }
    assert!(
        !printout::document(job, plan, true, &locale)
            .into_string()
            .contains("\"NaN")
    );
    assert!(
        !ShoppingList::new(file, job, plan, &locale)
            .to_json()
            .contains(":null")
    );
}

#[test]
fn the_kept_inputs_show_no_fault() {
    for target in ["lengths", "tables", "jobs", "links", "plans"] {
        for file in std::fs::read_dir(format!("tests/fuzz/{target}")).unwrap() {
            run(target, &std::fs::read(file.unwrap().path()).unwrap());
        }
    }
}
