use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::model::{Entry, JobFile};

fn order(name: &str, kerf: u32) -> JobFile {
    let lot = format!(r#"{{"name": "{name}", "kind": "linear", "kerf": {kerf}}}"#);
    JobFile::from_json(format!(r#"{{"name": "", "lots": [{lot}]}}"#).as_bytes()).unwrap()
}

fn job(id: &str, kerf: u32, updated: u32) -> Record {
    Record {
        updated: updated.into(),
        ..Record::of_job(id.to_owned(), RecordKind::Job, &order("Shed", kerf))
    }
}

fn material(id: &str, name: &str, kerf: u32, updated: u32) -> Record {
    Record {
        updated: updated.into(),
        ..Record::of_job(id.to_owned(), RecordKind::Material, &order(name, kerf))
    }
}

fn attachment(id: &str, text: &str, updated: u32) -> Record {
    Record {
        updated: updated.into(),
        ..Record::new(id.to_owned(), RecordKind::Attachment, text.to_owned())
    }
}

fn merge(here: &[Record], backup: &[Record]) -> Merge {
    Merge::new(here, backup, &|record, time| {
        format!("{} @{time}", record.name)
    })
}

/// Also checks that restoring the backup a second time would change nothing.
fn restored(here: &[Record], backup: &[Record]) -> Vec<Record> {
    let changes = merge(here, backup);
    let mut records = here.to_vec();
    records.retain(|record| !changes.deletions.contains(&record.id));
    for write in changes.writes {
        records.retain(|record| record.id != write.id);
        records.push(write);
    }
    assert_eq!(merge(&records, backup), Merge::default());
    records
}

/// A line for each job and material: its name, its kerf and the texts of its attachments.
fn listing(records: &[Record]) -> Vec<String> {
    let line = |record: &Record| {
        let attached = records
            .iter()
            .filter(|own| own.job_id() == Some(&record.id));
        let mut texts: Vec<&str> = attached.map(|own| &*own.text).collect();
        texts.sort_unstable();
        let kerf = &record.job().unwrap().lots[0].kerf;
        format!("{}: {kerf} [{}]", record.name, texts.join(" "))
    };
    let listed = records
        .iter()
        .filter(|own| own.kind != RecordKind::Attachment);
    let mut lines: Vec<String> = listed.map(line).collect();
    lines.sort();
    lines
}

#[test]
fn of_two_versions_of_a_job_the_later_keeps_the_name_and_each_keeps_its_own_ticks() {
    let earlier = [
        job("a", 3, 1),
        attachment("a/plan", "old-plan", 2),
        attachment("a/ticks", "old-ticks", 3),
    ];
    let later = [job("a", 4, 1), attachment("a/plan", "new-plan", 5)];
    let both = ["Shed @3: 3 [old-plan old-ticks]", "Shed: 4 [new-plan]"];
    assert_eq!(listing(&restored(&earlier, &later)), both);
    assert_eq!(listing(&restored(&later, &earlier)), both);
}

#[test]
fn a_job_that_was_only_taken_further_elsewhere_gets_no_copy() {
    let before = [job("a", 3, 1), attachment("a/plan", "plan", 2)];
    let after = [&before[..], &[attachment("a/ticks", "ticks", 3)]].concat();
    assert_eq!(
        listing(&restored(&before, &after)),
        ["Shed: 3 [plan ticks]"]
    );
    assert_eq!(merge(&after, &before), Merge::default());
}

#[test]
fn a_deleted_job_comes_back_without_the_ticks_of_another_plan() {
    let left_over = [attachment("a/ticks", "ticks", 9)];
    let backup = [job("a", 3, 1), attachment("a/plan", "plan", 2)];
    assert_eq!(listing(&restored(&left_over, &backup)), ["Shed: 3 [plan]"]);
}

#[test]
fn a_booking_that_was_undone_does_not_come_back_beside_stock_that_lacks_it() {
    let undone = [job("a", 3, 1), material("m", "Oak", 3, 9)];
    let booked = [
        job("a", 3, 1),
        attachment("a/offcuts", r#""m""#, 0),
        material("m", "Oak", 4, 2),
    ];
    let lines = listing(&restored(&undone, &booked));
    assert_eq!(lines[2..], [r#"Shed @1: 3 ["m"]"#, "Shed: 3 []"]);
}

#[test]
fn of_two_materials_of_one_name_the_later_keeps_it() {
    for id in ["m", "other"] {
        let earlier = [material("m", "Oak 18", 3, 1)];
        let later = [material(id, "oak18", 4, 2)];
        for records in [restored(&earlier, &later), restored(&later, &earlier)] {
            assert_eq!(listing(&records), ["Oak 18 @1: 3 []", "oak18: 4 []"]);
            assert!(records.contains(&later[0]));
        }
    }
}

#[test]
fn materials_of_one_name_and_two_thicknesses_both_keep_it() {
    let board = |id: &str, thickness| {
        let mut order = order("Oak", 3);
        order.lots[0].thickness = Entry::Number(thickness);
        [Record::of_job(id.to_owned(), RecordKind::Material, &order)]
    };
    let records = restored(&board("m", 18.0), &board("n", 22.0));
    assert_eq!(listing(&records), ["Oak: 3 []", "Oak: 3 []"]);
}

#[test]
fn records_that_this_release_cannot_read_go_through_a_backup_unchanged() {
    let torn = Record::new("torn".to_owned(), RecordKind::Job, "{\"lo".to_owned());
    let later = Record::new("x".to_owned(), "saw".to_owned().into(), "[]".to_owned());
    let records = vec![torn, later];
    let file = Backup::new(records.clone(), BTreeMap::new()).to_file();
    assert!(file.contains(r#""shelf":"saw""#));
    let backup = Backup::read(file.as_bytes()).unwrap();
    assert_eq!(restored(&[], &backup.records), records);
}

#[test]
fn a_backup_is_read_in_any_layout_and_refused_whole_when_it_is_damaged() {
    let records = vec![job("a", 3, 1), attachment("gone/plan", "plan", 2)];
    let backup = Backup::new(records, BTreeMap::new());
    assert_eq!(backup.records, [job("a", 3, 1)]);

    let laid_out = format!("\u{feff}{}", serde_json::to_string_pretty(&backup).unwrap());
    let utf16: Vec<u8> = laid_out.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [laid_out.as_bytes(), &utf16] {
        assert!(is_backup(bytes));
        assert_eq!(Backup::read(bytes).as_ref(), Ok(&backup));
    }
    assert!(!is_backup(order("backup", 3).to_json().as_bytes()));

    let file = backup.to_file();
    let refusal = |text: &str| Backup::read(text.as_bytes()).unwrap_err().to_string();
    for end in 20..file.trim_end().len() {
        assert!(is_backup(&file.as_bytes()[..end]));
        assert!(refusal(&file[..end]).contains("damaged or cut short"));
    }
    assert!(refusal(&file.replacen("\"version\":1", "\"version\":2", 1)).contains("version 2"));
    let twice = Backup::new(vec![job("a", 3, 1), job("a", 4, 1)], BTreeMap::new());
    assert!(refusal(&twice.to_file()).contains("records[1].id"));
}

/// Few ids, names and texts, so that two stores often meet.
fn store() -> impl Strategy<Value = Vec<Record>> {
    let a_job = prop::option::of((0..2_u32, 0..3_usize, 0..2_u32, 0..3_u32));
    let a_material = prop::option::of((0..2_usize, 0..3_u32, 0..3_u32));
    ([a_job.clone(), a_job], [a_material.clone(), a_material]).prop_map(|(jobs, materials)| {
        let mut records = Vec::new();
        for (id, drawn) in ["a", "b"].into_iter().zip(jobs) {
            let Some((kerf, attached, variant, time)) = drawn else {
                continue;
            };
            records.push(job(id, kerf, time));
            for name in ["plan", "ticks"].into_iter().take(attached) {
                let text = format!("{name}{variant}");
                records.push(attachment(&format!("{id}/{name}"), &text, time));
            }
        }
        for (id, drawn) in ["m", "n"].into_iter().zip(materials) {
            if let Some((name, kerf, time)) = drawn {
                records.push(material(id, ["Oak", "Ash"][name], kerf, time));
            }
        }
        records
    })
}

proptest! {
    #![proptest_config(Config { cases: 2_000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn no_version_of_either_side_is_lost(here in store(), backup in store()) {
        let after = listing(&restored(&here, &backup));
        for line in listing(&here).iter().chain(&listing(&backup)) {
            // It may have gained a date in its name, and further attachments.
            let (name, contents) = line.trim_end_matches(']').split_once(':').unwrap();
            let holds_it = |own: &String| own.starts_with(name) && own.contains(contents);
            prop_assert!(after.iter().any(holds_it), "{line} is not in {after:?}");
        }
    }
}
