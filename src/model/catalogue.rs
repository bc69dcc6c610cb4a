//! What a supplier offers, and orders that are held to it.

use serde::Deserialize;

use super::json::{self, or_default};
use super::{BandFile, Fault, InputError, JobFile, Kind, LotFile, PartFile, Unit, simplified};
use crate::messages::message;

/// A supplier's materials, with their stock, prices and rules of cutting.
#[derive(Debug, PartialEq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, expecting = "a catalogue")]
pub struct Catalogue {
    version: Option<u64>,
    #[serde(default, deserialize_with = "or_default")]
    pub unit: Unit,
    /// A code of three letters, such as `EUR`.
    #[serde(default, deserialize_with = "or_default")]
    pub currency: String,
    /// Whether customers may give each part a `reference` and a `note`.
    #[serde(default, deserialize_with = "or_default")]
    pub references: bool,
    /// Each is a lot with a name of its own and no parts.
    pub materials: Vec<LotFile>,
}

impl Catalogue {
    pub fn from_json(bytes: &[u8]) -> Result<Self, InputError> {
        JobFile::refuse_large_file(bytes.len() as u64)?;
        let catalogue: Self = json::read(bytes)?;
        let mut faults = catalogue.faults_as_lots();
        let mut names = Vec::new();
        for (index, material) in catalogue
            .materials
            .iter()
            .enumerate()
            .take(super::limits::LOTS)
        {
            let mut refuse = |field: String, cause| {
                faults.push(Fault {
                    field: format!("materials[{index}].{field}"),
                    cause,
                })
            };
            let name = simplified(&material.name);
            if name.is_empty() || names.contains(&name) {
                refuse("name".to_owned(), message!("needs-own-name"));
            }
            names.push(name);
            if material.subtract_banding && material.kind == Kind::Linear {
                refuse("subtractBanding".to_owned(), message!("sheets-only"));
            }
            if !material.parts.is_empty() {
                refuse("parts".to_owned(), message!("parts-in-catalogue"));
            }
            // Orders know a band by its name.
            let bands: Vec<String> = material
                .bands
                .iter()
                .take(super::limits::BANDS)
                .map(|band| simplified(&band.name))
                .collect();
            for band in (0..bands.len()).filter(|&band| bands[..band].contains(&bands[band])) {
                refuse(format!("bands[{band}].name"), message!("needs-own-name"));
            }
        }
        InputError::unless_empty(faults).map(|()| catalogue)
    }

    /// Validates the materials as the lots of a job. A lot needs a part, so each is given one that
    /// is switched off.
    fn faults_as_lots(&self) -> Vec<Fault> {
        let parts = vec![PartFile {
            enabled: Some(false),
            ..PartFile::default()
        }];
        let lots = self
            .materials
            .iter()
            .map(|material| LotFile {
                parts: parts.clone(),
                ..material.clone()
            })
            .collect();
        let mut faults = self
            .job_of(lots)
            .validate()
            .err()
            .map_or_else(Vec::new, |error| error.faults);
        for fault in &mut faults {
            fault.field = fault.field.replacen("lots", "materials", 1);
        }
        faults
    }

    fn job_of(&self, lots: Vec<LotFile>) -> JobFile {
        JobFile {
            version: self.version,
            name: String::new(),
            unit: self.unit,
            currency: self.currency.clone(),
            lots,
        }
    }

    /// Returns a material as a job of one lot.
    pub fn material(&self, index: usize) -> JobFile {
        self.job_of(vec![self.materials[index].clone()])
    }

    /// Finds the material with a lot's name and kind. A lot with no name is of the only one of its
    /// kind.
    pub fn find(&self, lot: &LotFile) -> Option<usize> {
        let of_kind =
            (0..self.materials.len()).filter(|&index| self.materials[index].kind == lot.kind);
        namesake(
            &lot.name,
            of_kind
                .map(|index| (index, &self.materials[index].name))
                .collect(),
        )
    }

    /// Gives each lot its material's stock, rules and prices, and joins lots of one material, which
    /// would count on the same stock twice. Every part is kept, with any material or band that is
    /// not offered.
    pub fn impose(&self, order: &mut JobFile) {
        if !self.currency.is_empty() {
            order.currency.clone_from(&self.currency);
        }
        let mut places = vec![None; self.materials.len()];
        for lot in std::mem::take(&mut order.lots) {
            let Some(index) = self.find(&lot) else {
                let LotFile {
                    name,
                    kind,
                    parts,
                    bands,
                    ..
                } = lot;
                order.lots.push(LotFile {
                    name,
                    kind,
                    parts,
                    bands,
                    ..LotFile::default()
                });
                continue;
            };
            let place = *places[index].get_or_insert_with(|| {
                let mut material = self.material(index);
                material.convert(order.unit);
                order.lots.append(&mut material.lots);
                order.lots.len() - 1
            });
            adopt_on_offered_bands(
                &mut order.lots[place],
                self.materials[index].bands.len(),
                lot,
                order.unit,
            );
        }
    }

    /// Refuses each material and band that is not offered, in an order that this catalogue has been
    /// [imposed](Self::impose) on.
    pub fn admit(&self, order: &JobFile) -> Result<(), InputError> {
        let mut faults = Vec::new();
        for (index, lot) in order.lots.iter().enumerate() {
            let Some(material) = self.find(lot) else {
                let cause = match lot.name.trim() {
                    "" => message!("material-missing"),
                    name => message!("not-offered", name = name),
                };
                faults.push(Fault {
                    field: format!("lots[{index}].name"),
                    cause,
                });
                continue;
            };
            for (band, file) in lot
                .bands
                .iter()
                .enumerate()
                .skip(self.materials[material].bands.len())
            {
                let name = match file.thickness.side(order.unit) {
                    Ok(thickness) if file.name.trim().is_empty() => {
                        order.unit.with_symbol(thickness)
                    }
                    _ => file.name.clone(),
                };
                let cause = message!("band-not-offered", name = name);
                faults.push(Fault {
                    field: format!("lots[{index}].bands[{band}].name"),
                    cause,
                });
            }
        }
        InputError::unless_empty(faults)
    }

    /// Refuses an order that is on any terms but these, as one whose prices a customer has changed.
    pub fn verify(&self, order: &JobFile) -> Result<(), InputError> {
        let mut imposed = order.clone();
        self.impose(&mut imposed);
        if imposed.lots.len() < order.lots.len() {
            return Err(InputError::new("lots", message!("material-twice")));
        }
        self.admit(&imposed)?;
        let mut fields = Vec::new();
        if order.currency != imposed.currency {
            fields.push("currency".to_owned());
        }
        for (index, (given, due)) in order.lots.iter().zip(&imposed.lots).enumerate() {
            // Lots are compared as JSON, so that no new field can be forgotten here.
            let given = serde_json::json!(given);
            let due = serde_json::json!(due);
            let keys = [&given, &due]
                .into_iter()
                .filter_map(|lot| lot.as_object())
                .flat_map(|lot| lot.keys());
            let keys: std::collections::BTreeSet<&String> =
                keys.filter(|&key| given[key] != due[key]).collect();
            fields.extend(keys.into_iter().map(|key| format!("lots[{index}].{key}")));
        }
        InputError::unless_empty(
            fields
                .into_iter()
                .map(|field| Fault {
                    field,
                    cause: message!("not-as-offered"),
                })
                .collect(),
        )
    }
}

/// Finds the choice with this name. An empty name stands for the only choice, if there is just one.
fn namesake(name: &str, choices: Vec<(usize, &String)>) -> Option<usize> {
    let name = simplified(name);
    let is_meant = |(_, own): &&(usize, &String)| {
        simplified(own) == name || name.is_empty() && choices.len() == 1
    };
    choices.iter().find(is_meant).map(|&(index, _)| index)
}

/// The supplier's band that is meant by `band`, which is one of the `ordered` bands of a lot.
///
/// A band is known by its name, so that an order follows the catalogue when that changes a
/// thickness. Where the name is missing or shared with another of the lot's bands, the thickness
/// has to agree too.
fn offered_band(
    offered: &[BandFile],
    band: &BandFile,
    ordered: &[BandFile],
    unit: Unit,
) -> Option<usize> {
    let names = offered.iter().map(|own| &own.name).enumerate().collect();
    let index = namesake(&band.name, names)?;
    let name = simplified(&band.name);
    let has_name = |other: &BandFile| simplified(&other.name) == name;
    let is_named_clearly =
        has_name(&offered[index]) && ordered.iter().filter(|other| has_name(other)).count() == 1;
    let thickness_agrees = band.thickness.is_blank()
        || band.thickness.length(unit) == offered[index].thickness.length(unit);
    (is_named_clearly || thickness_agrees).then_some(index)
}

/// The first `offered` bands of `own` are the supplier's. Any other stays only while a part has it.
fn adopt_on_offered_bands(own: &mut LotFile, offered: usize, lot: LotFile, unit: Unit) {
    let mut places = vec![None; lot.bands.len()];
    for mut part in lot.parts {
        for (band, file) in part
            .banding
            .edges()
            .filter_map(|(_, band)| Some((band, lot.bands.get(band)?)))
        {
            places[band].get_or_insert_with(|| {
                offered_band(&own.bands[..offered], file, &lot.bands, unit)
                    .unwrap_or_else(|| own.adopt_band(file.clone()))
            });
        }
        // An index that points at no band must not come to point at one.
        part.banding = part.banding.renumbered(|band| {
            places
                .get(band)
                .copied()
                .unwrap_or(Some(super::limits::BANDS))
        });
        own.parts.push(part);
    }
}
