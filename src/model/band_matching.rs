//! Finds a lot's band again when parts or a saved material bring bands of their own.
//!
//! A name alone does not identify a band. Many have none, and one tape comes in several
//! thicknesses. Mistaking one for another changes the size that a part is cut to.

use super::{BandFile, Entry, LotFile, PartFile, Unit, simplified};

impl BandFile {
    /// Whether both bands have one name and one thickness, so that a part is cut to the same size
    /// with either.
    fn is_interchangeable_with(&self, other: &Self) -> bool {
        self.has_name_of(other) && is_same_length(&self.thickness, &other.thickness)
    }

    /// Whether `other` describes this band. It may leave out the price and the product code.
    fn is_described_by(&self, other: &Self) -> bool {
        self.is_interchangeable_with(other)
            && (other.cost.is_blank() || other.cost.price() == self.cost.price())
            && (other.code.is_empty() || other.code == self.code)
    }

    fn has_name_of(&self, other: &Self) -> bool {
        simplified(&self.name) == simplified(&other.name)
    }
}

/// Whether two entries are the same length in a job of any unit, as `0.5` and `1/2` are.
fn is_same_length(one: &Entry, other: &Entry) -> bool {
    let agree_in = |unit| one.length(unit) == other.length(unit);
    one == other || Unit::ALL.into_iter().all(agree_in)
}

/// A test of whether a band of the lot (the first) is the same as an incoming one (the second).
type BandTest<'a> = &'a dyn Fn(&BandFile, &BandFile) -> bool;

/// Finds the place among `own` of each `incoming` band. The tests are tried in their order, and no
/// two bands get the same place, so bands that were apart stay apart.
fn pair_bands(own: &[BandFile], incoming: &[BandFile], tests: &[BandTest]) -> Vec<Option<usize>> {
    let mut places = vec![None; incoming.len()];
    let mut is_taken = vec![false; own.len()];
    for is_same in tests {
        for (band, place) in incoming.iter().zip(&mut places) {
            if place.is_some() {
                continue;
            }
            *place = (0..own.len()).find(|&index| !is_taken[index] && is_same(&own[index], band));
            if let Some(index) = *place {
                is_taken[index] = true;
            }
        }
    }
    places
}

/// Whether exactly one of `bands` has the name of `band`.
fn has_one_namesake(bands: &[BandFile], band: &BandFile) -> bool {
    bands.iter().filter(|own| own.has_name_of(band)).count() == 1
}

impl LotFile {
    /// Returns the index of the lot's band that has this name and this thickness, and no other
    /// price or product code. The band is added if the lot has no such band.
    pub fn adopt_band(&mut self, band: BandFile) -> usize {
        let place = self.bands.iter().position(|own| own.is_described_by(&band));
        place.unwrap_or_else(|| self.push_band(band))
    }

    /// Takes over another lot's parts, and the bands that they have.
    ///
    /// Cut lists often name a band without its thickness. Such a band is taken for the lot's only
    /// band of that name.
    pub fn adopt_parts(&mut self, parts: Vec<PartFile>, bands: Vec<BandFile>) {
        let is_only_namesake = |own: &BandFile, band: &BandFile| {
            band.thickness.is_blank()
                && own.has_name_of(band)
                && has_one_namesake(&self.bands, band)
        };
        let tests: [BandTest; 2] = [&BandFile::is_described_by, &is_only_namesake];
        let matches = pair_bands(&self.bands, &bands, &tests);
        let mut places = Vec::new();
        for (band, place) in bands.into_iter().zip(matches) {
            places.push(place.unwrap_or_else(|| self.push_band(band)));
        }
        for mut part in parts {
            part.banding = part.banding.renumbered(|band| places.get(band).copied());
            self.parts.push(part);
        }
    }

    /// Takes the bands of a saved material, with their prices and product codes.
    ///
    /// A thickness that the lot states is never changed, because that would change the size of its
    /// parts. A band that states none takes the thickness of the material's only band of that name.
    pub fn take_bands_of_material(&mut self, bands: Vec<BandFile>) {
        let is_only_namesake = |own: &BandFile, band: &BandFile| {
            own.thickness.is_blank() && own.has_name_of(band) && has_one_namesake(&bands, own)
        };
        let tests: [BandTest; 3] = [
            &BandFile::eq,
            &BandFile::is_interchangeable_with,
            &is_only_namesake,
        ];
        let matches = pair_bands(&self.bands, &bands, &tests);
        for (band, place) in bands.into_iter().zip(matches) {
            match place {
                Some(index) => self.bands[index] = band,
                None => self.bands.push(band),
            }
        }
    }

    fn push_band(&mut self, band: BandFile) -> usize {
        self.bands.push(band);
        self.bands.len() - 1
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;
    use crate::model::Edge;

    /// A lot with these bands, and one part for each.
    fn lot(bands: Value) -> LotFile {
        let parts: Vec<Value> = (0..bands.as_array().unwrap().len())
            .map(|band| json!({"banding": {"top": band}}))
            .collect();
        serde_json::from_value(json!({"kind": "sheet", "bands": bands, "parts": parts})).unwrap()
    }

    /// The thickness of each part's band.
    fn thicknesses(lot: &LotFile) -> Vec<String> {
        let band_of = |part: &PartFile| &lot.bands[part.banding.on(Edge::Top).unwrap()];
        let bands = lot.parts.iter().map(band_of);
        bands.map(|band| band.thickness.to_string()).collect()
    }

    #[test]
    fn a_band_is_adopted_once_for_each_name_thickness_and_price() {
        let incoming = lot(json!([
            {"thickness": 2}, {"thickness": 0.5}, {"thickness": "1/2"}, {},
            {"name": "ABS", "thickness": 2, "cost": 1}, {"name": "ABS", "thickness": 1},
            {"name": "abs", "thickness": 2}, {"name": "ABS", "thickness": 2, "cost": 3},
        ]));
        let mut own = LotFile::default();
        let places = incoming.bands.into_iter().map(|band| own.adopt_band(band));
        assert_eq!(Vec::from_iter(places), [0, 1, 1, 2, 3, 4, 3, 5]);
    }

    #[test]
    fn adopted_parts_keep_the_thickness_of_their_bands() {
        let mut own = lot(json!([{"thickness": 2}, {"name": "ABS", "thickness": 1}]));
        let other = lot(json!([{"thickness": 0.5}, {"thickness": 2}, {}, {"name": "ABS"}]));
        own.adopt_parts(other.parts, other.bands);
        assert_eq!(thicknesses(&own), ["2", "1", "0.5", "2", "", "1"]);
        assert_eq!(own.bands.len(), 4);
    }

    #[test]
    fn a_material_fills_in_a_thickness_and_changes_none() {
        let mut own = lot(json!([{"name": "ABS", "thickness": 1}, {"name": "Oak"}, {}]));
        let material = lot(json!([
            {"name": "Oak", "thickness": 3}, {"name": "ABS", "thickness": 2},
            {"name": "ABS", "thickness": 1, "cost": 4}, {"thickness": 2}, {"thickness": 0.5},
        ]));
        own.take_bands_of_material(material.bands);
        assert_eq!(thicknesses(&own), ["1", "3", ""]);
        assert_eq!(own.bands[0].cost, Entry::Number(4.0));
    }
}
