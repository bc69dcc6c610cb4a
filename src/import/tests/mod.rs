//! Tests that need more than the command shows. The rest are in `tests/native/import/`.

mod own_files;
mod random;

use super::*;

const KITCHEN: &str = "Name;Length;Width;Material\n\
    Side;720;560;White\nShelf;564;540;WHITE W980\nDoor;716;597;Oak\nHinge cup;350;35;Zinc\n";

fn lots(change: impl Fn(&mut Choices)) -> Vec<(String, usize)> {
    let mut choices = Choices::default();
    change(&mut choices);
    let job = read("", KITCHEN.as_bytes(), &choices).unwrap().job;
    job.lots
        .into_iter()
        .map(|lot| (lot.name, lot.parts.len()))
        .collect()
}

fn group<'a>(choices: &'a mut Choices, title: &str) -> &'a mut GroupChoices {
    choices.groups.entry(format!("Sheet {title}")).or_default()
}

#[test]
fn materials_are_left_out_merged_and_renamed() {
    let tidied = lots(|choices| {
        group(choices, "Zinc").is_left_out = true;
        group(choices, "WHITE W980").merged_into = Some("Sheet White".to_owned());
        group(choices, "White").name = Some("Carcass".to_owned());
    });
    assert_eq!(tidied, [("Carcass".to_owned(), 2), ("Oak".to_owned(), 1)]);
}

#[test]
fn parts_are_not_lost_to_a_material_that_is_left_out_or_missing() {
    for host in ["Sheet White", "Sheet Walnut"] {
        let kept = lots(|choices| {
            group(choices, "White").is_left_out = true;
            group(choices, "Oak").merged_into = Some(host.to_owned());
        });
        assert!(kept.contains(&("Oak".to_owned(), 1)), "{kept:?}");
    }
}

#[test]
fn the_worst_notice_comes_first_and_none_repeats_without_end() {
    let rows: String = (0..50).map(|row| format!("720;560;tape {row}\n")).collect();
    let reading = read(
        "",
        format!("Length;Width;Banding\n{rows}").as_bytes(),
        &Choices::default(),
    )
    .unwrap();
    let severities: Vec<Severity> = reading
        .notices
        .iter()
        .map(|notice| notice.severity)
        .collect();
    assert_eq!(
        severities,
        [
            Severity::Loss,
            Severity::Loss,
            Severity::Loss,
            Severity::Guess,
            Severity::Remark
        ]
    );
}
