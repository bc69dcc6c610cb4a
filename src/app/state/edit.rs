//! The changes that can be made to an order.

use super::field::{Field, RowPlace, Rule};
use super::presets::set_usual_rules;
use super::table::{Column, Table};
use super::thousands::{self, Answer, Mark};
use crate::import;
use crate::model::{
    BandFile, Banding, Edge, Entry, FirstCut, JobFile, Kind, LotFile, StockFile, Unit, simplified,
};

pub enum Edit {
    /// Typing into the row after the last adds it.
    Type(Field, String),
    Row(RowPlace, RowEdit),
    /// Changes the lot with this index.
    Lot(usize, LotEdit),
    AddLot(Kind),
    /// Adds a lot from a saved or offered material, which is a job of one lot with no parts.
    AddMaterial(JobFile),
    RemoveLot(usize),
    SetUnit(Unit),
    /// Goes back to an earlier order of this job.
    Restore(JobFile),
    SetCurrency(String),
    /// Adds a row to each of these lots.
    AddStock(Vec<usize>, StockFile),
    /// Merges an imported job into the order. The index is that of the lot which the list was
    /// pasted into, if any. See [`import::merge`].
    Import(JobFile, Option<usize>),
}

pub enum RowEdit {
    /// Sets whether a part may turn, or whether stock is owned. See [`Table::switch`].
    Switch(bool),
    /// Leaves the row out of the plan, or takes it in again.
    Toggle,
    Duplicate,
    Remove,
    /// Writes a block of cells, whose top left one goes into this column of the row.
    Paste(Column, Vec<Vec<String>>),
    /// Sets the band on one edge of a part. The index after the lot's last band adds a new one.
    Band(Edge, Option<usize>),
}

pub enum LotEdit {
    SetKind(Kind),
    SetFirstCut(FirstCut),
    SubtractBanding(bool),
    Sort(Table, Column),
    /// Says whether this mark groups thousands or starts decimals, in all the cells of a table that
    /// are in doubt.
    SettleMark(Table, Mark, Answer),
    /// Puts these rows in the place of all that the lot buys.
    BuyInstead(Vec<StockFile>),
    /// Takes the stock and rules of a saved material: a job of one lot.
    UseMaterial(JobFile),
    /// Names a material of a locked catalogue, which then supplies the lot's stock and rules.
    SetMaterial(String, Kind),
    /// Replaces the first band by the second, or by none, on every edge that has it.
    ReplaceBand(usize, Option<usize>),
}

impl Edit {
    /// An edit of a lot or row that is gone by now does nothing.
    pub(super) fn apply(self, order: &mut JobFile) -> Option<()> {
        let unit = order.unit;
        match self {
            Self::Type(Field::JobName, text) => order.name = text,
            Self::Type(Field::LotName(lot), text) => order.lots.get_mut(lot)?.name = text,
            Self::Type(Field::Rule(lot, rule), text) => {
                *rule.entry_mut(order.lots.get_mut(lot)?) = Entry::typed(text)
            }
            Self::Type(Field::Cell(RowPlace { lot, table, row }, column), text) => {
                table
                    .of_mut(order.lots.get_mut(lot)?)
                    .type_in(row, column, text);
                keep_used_bands(&mut order.lots[lot], table);
            }
            Self::Row(place, edit) => edit.apply(order.lots.get_mut(place.lot)?, place)?,
            Self::Lot(lot, edit) => edit.apply(order.lots.get_mut(lot)?, unit)?,
            Self::AddLot(kind) => {
                order.lots.push(LotFile {
                    kind,
                    ..LotFile::default()
                });
                set_usual_rules(order.lots.last_mut()?, unit);
            }
            Self::AddMaterial(mut material) => {
                material.convert(unit);
                order.lots.append(&mut material.lots);
            }
            Self::RemoveLot(lot) => {
                if lot < order.lots.len() {
                    order.lots.remove(lot);
                }
            }
            Self::SetUnit(unit) => order.convert(unit),
            Self::Restore(earlier) => *order = earlier,
            Self::SetCurrency(code) => order.currency = code,
            Self::AddStock(lots, row) => {
                for lot in lots {
                    order.lots.get_mut(lot)?.stock.push(row.clone());
                }
            }
            Self::Import(imported, target) => {
                let before = order.lots.len();
                if before == 0 && order.name.is_empty() {
                    order.name.clone_from(&imported.name);
                }
                import::merge(order, imported, target);
                let unit = order.unit;
                for lot in &mut order.lots[before..] {
                    set_usual_rules(lot, unit);
                }
            }
        }
        Some(())
    }
}

impl RowEdit {
    fn apply(self, lot: &mut LotFile, RowPlace { table, row, .. }: RowPlace) -> Option<()> {
        match self {
            Self::Switch(on) if table == Table::Stock => {
                let stock = lot.stock.get_mut(row)?;
                stock.owned = on;
                // A blank quantity means an unlimited supply, which nobody owns.
                if on && stock.quantity.is_blank() {
                    stock.quantity = Entry::Number(1.0);
                }
            }
            Self::Switch(on) => lot.parts.get_mut(row)?.rotate = (!on).then_some(false),
            Self::Toggle => table.of_mut(lot).toggle(row),
            Self::Duplicate if table == Table::Bands => lot.bands.push(lot.bands.get(row)?.clone()),
            Self::Duplicate => table.of_mut(lot).duplicate(row),
            Self::Remove => {
                table.of_mut(lot).remove(row);
                if table == Table::Bands {
                    // Parts refer to bands by index, so the later ones move down by one.
                    let renumber =
                        |band: usize| (band != row).then(|| band - usize::from(band > row));
                    for part in &mut lot.parts {
                        part.banding = part.banding.renumbered(renumber);
                    }
                }
            }
            Self::Paste(first, rows) => {
                let columns = table
                    .columns(lot.kind)
                    .iter()
                    .skip_while(|&&column| column != first);
                for (cells, row) in rows.into_iter().zip(row..) {
                    for (&column, text) in columns.clone().zip(cells) {
                        table.of_mut(lot).type_in(row, column, text);
                    }
                }
                keep_used_bands(lot, table);
            }
            Self::Band(edge, band) => {
                let banding = &mut lot.parts.get_mut(row)?.banding;
                *banding = Banding::from_fn(|own| if own == edge { band } else { banding.on(own) });
                keep_used_bands(lot, Table::Bands);
            }
        }
        Some(())
    }
}

/// Typing drops empty rows from the end of a table. A band with no name or thickness may still be
/// on an edge, so this puts such rows back.
fn keep_used_bands(lot: &mut LotFile, changed: Table) {
    if changed == Table::Bands {
        let used = lot
            .parts
            .iter()
            .flat_map(|part| part.banding.edges())
            .map(|(_, band)| band.saturating_add(1));
        let needed = used
            .filter(|&count| count <= crate::model::limits::BANDS)
            .max()
            .unwrap_or(0);
        lot.bands
            .resize_with(lot.bands.len().max(needed), BandFile::default);
    }
}

impl LotEdit {
    fn apply(self, lot: &mut LotFile, unit: Unit) -> Option<()> {
        match self {
            Self::SetKind(kind) => lot.kind = kind,
            Self::SetMaterial(name, kind) => {
                lot.name = name;
                lot.kind = kind;
            }
            Self::ReplaceBand(old, new) => {
                for part in &mut lot.parts {
                    part.banding = part
                        .banding
                        .renumbered(|band| if band == old { new } else { Some(band) });
                }
            }
            Self::SetFirstCut(first_cut) => lot.first_cut = first_cut,
            Self::SubtractBanding(on) => lot.subtract_banding = on,
            // Parts refer to bands by index, so the bands keep their order.
            Self::Sort(Table::Bands, _) => {}
            Self::Sort(table, column) => table.of_mut(lot).sort(column, unit),
            Self::SettleMark(table, mark, answer) => {
                thousands::answer(lot, table, unit, mark, answer)
            }
            Self::BuyInstead(rows) => {
                // Owned rows come next, which is where the adviser's plan has them.
                let (enabled, disabled): (Vec<_>, Vec<_>) =
                    lot.stock.drain(..).partition(StockFile::is_enabled);
                let owned = enabled.into_iter().filter(|row| row.owned);
                lot.stock = rows.into_iter().chain(owned).chain(disabled).collect();
            }
            Self::UseMaterial(mut material) => {
                material.convert(unit);
                let mut material = material.lots.pop()?;
                lot.take_bands_of_material(std::mem::take(&mut material.bands));
                // Owned pieces are booked by the material's name, so a lot of another name must not
                // count on them.
                let is_namesake = lot.name.trim().is_empty()
                    || simplified(&lot.name) == simplified(&material.name);
                material.stock.retain(|row| is_namesake || !row.owned);
                if material.thickness.is_blank() {
                    material.thickness.clone_from(&lot.thickness);
                }
                // Whether sizes include the banding is a fact about the parts.
                let LotFile {
                    name,
                    parts,
                    bands,
                    subtract_banding,
                    ..
                } = std::mem::take(lot);
                let name = if name.trim().is_empty() {
                    material.name.clone()
                } else {
                    name
                };
                *lot = LotFile {
                    name,
                    parts,
                    bands,
                    subtract_banding,
                    ..material
                };
            }
        }
        Some(())
    }
}

/// The order as the page shows it, without what each lot keeps for the other kind of stock.
pub fn as_job_file(order: &JobFile) -> JobFile {
    let mut job = order.clone();
    for lot in &mut job.lots {
        let shown = Rule::of_kind(lot.kind);
        for rule in Rule::all().filter(|rule| !shown.contains(rule)) {
            *rule.entry_mut(lot) = Entry::Blank;
        }
        if lot.kind == Kind::Linear {
            lot.first_cut = FirstCut::Any;
            lot.bands = Vec::new();
            lot.subtract_banding = false;
            for stock in &mut lot.stock {
                stock.width = Entry::Blank;
            }
            for part in &mut lot.parts {
                part.width = Entry::Blank;
                part.banding = Banding::default();
            }
        }
    }
    job
}
