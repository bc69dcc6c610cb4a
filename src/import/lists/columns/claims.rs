//! Some headers mean one thing beside these neighbours, or above these cells, and another
//! elsewhere.

use super::profile::Profile;
use crate::import::Meaning;
use crate::import::lists::list::List;
use crate::import::words::headers::{Claim, Header, Qualifier};
use crate::import::words::key;
use crate::import::words::units::{UnitName, split_unit};
use crate::model::Unit;

const LENGTH: Header = Header::Plain(Meaning::Length);
const WIDTH: Header = Header::Plain(Meaning::Width);

pub fn adjust(list: &mut List, profiles: &[Profile]) {
    adjust_letters(list, profiles);
    adjust_sizes(list, profiles);
    take_inches(list, profiles);
    // Beside a length, `X` and `Y` say where a piece lies.
    if list.names(LENGTH) || list.names(WIDTH) && list.names(Header::Height) {
        for column in list.named(Header::Axis) {
            rename(list, column, Header::Irrelevant);
        }
    }
    for (column, profile) in profiles.iter().enumerate() {
        let own = &list.columns[column];
        // Small numbers under `Board` or `Sheet` say which one a piece is cut from.
        let is_board = ["board", "sheet", "bar"].contains(&key(&own.header).as_str());
        if is_board && profile.is_numeric() && profile.is_whole() && profile.sorted[0] <= 1.0 {
            rename(list, column, Header::Irrelevant);
        }
    }
}

fn rename(list: &mut List, column: usize, header: Header) {
    let claim = list.columns[column]
        .claim
        .get_or_insert(Claim::whole(header));
    claim.header = header;
}

/// Headers of one letter stand for the words of the list's language.
fn adjust_letters(list: &mut List, profiles: &[Profile]) {
    let headed = |list: &List, letter: &str| -> Vec<usize> {
        let is_headed = |&column: &usize| {
            key(split_unit(&list.columns[column].header).0) == letter
                && profiles[column].is_numeric()
        };
        (0..list.columns.len()).filter(is_headed).collect()
    };
    let [a, c, d, e, l] = ["a", "c", "d", "e", "l"].map(|letter| headed(list, letter));
    if !list.names(WIDTH) {
        match (&c[..], &l[..], &a[..]) {
            // These are comprimento and largura in Portuguese.
            (&[length], &[width], _) => {
                rename(list, length, LENGTH);
                rename(list, width, WIDTH);
            }
            // These are longueur and largeur in French, or largo and ancho in Spanish.
            (_, &[_, width], _) | (_, &[_], &[width]) => rename(list, width, WIDTH),
            _ => {}
        }
    } else if let ([length], false) = (&a[..], list.names(LENGTH) || list.names(Header::Height)) {
        rename(list, *length, LENGTH);
    }
    if let ([thickness], true) = (&e[..], list.names(WIDTH)) {
        rename(list, *thickness, Header::Plain(Meaning::Thickness));
    }
    // With no width or height beside it, `D` is a diameter.
    if let ([diameter], false) = (&d[..], list.names(WIDTH) || list.names(Header::Height)) {
        rename(list, *diameter, Header::Plain(Meaning::Material));
    }
}

/// A header such as `Size` above plain numbers gives one side, and spans the cells with no header
/// that follow it. Beside a length it is the section, as a reinforcing bar's size is.
fn adjust_sizes(list: &mut List, profiles: &[Profile]) {
    // `X × Z` names both the axes of the sizes below it.
    for column in list.named(Header::Axis) {
        if profiles[column].sizes.products >= 0.5 {
            rename(list, column, Header::Plain(Meaning::Size));
        }
    }
    for column in list.named(Header::Plain(Meaning::Size)) {
        if !profiles[column].is_numeric() || profiles[column].sizes.products >= 0.25 {
            continue;
        }
        let qualifier = list.columns[column].claim.map(|claim| claim.qualifier);
        // Without its `ß`, the German word for a size is the English one for a weight.
        if key(&list.columns[column].header).contains("mass")
            && !list.columns[column].header.contains('ß')
        {
            rename(list, column, Header::Irrelevant);
            continue;
        }
        if list.names(LENGTH) {
            let is_section = qualifier == Some(Qualifier::None) && !list.names(WIDTH);
            rename(
                list,
                column,
                if is_section {
                    Header::Plain(Meaning::Material)
                } else {
                    Header::Irrelevant
                },
            );
            continue;
        }
        rename(list, column, Header::Axis);
        for next in column + 1..list.columns.len() {
            if !list.columns[next].header.is_empty() {
                break;
            }
            rename(list, next, Header::Axis);
            list.columns[next].unit = list.columns[column].unit;
        }
    }
}

/// A length in feet may have its odd inches in a column of their own.
fn take_inches(list: &mut List, profiles: &[Profile]) {
    let lengths = list.named(LENGTH);
    let in_unit = |unit| {
        lengths
            .iter()
            .copied()
            .find(|&column| list.columns[column].unit == Some(unit))
    };
    let (Some(_), Some(inches)) = (in_unit(UnitName::Feet), in_unit(UnitName::Of(Unit::Inch)))
    else {
        return;
    };
    // With a foot or more, they are the same length again.
    let foot = if profiles[inches].measured > 0.5 && profiles[inches].largest() > 25.0 {
        304.8
    } else {
        12.0
    };
    if profiles[inches].largest() < foot && list.columns[inches].is_free() {
        rename(list, inches, Header::Plain(Meaning::Inches));
    }
}
