//! The words found in cells, titles and typed lines.

use super::{Words, tokens};
use crate::model::Unit;

/// A unit that a list may name. Jobs have no feet, and keep them as inches.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum UnitName {
    Of(Unit),
    Feet,
}

impl UnitName {
    pub fn of(text: &str) -> Option<Self> {
        match text.trim() {
            "\"" | "″" | "”" | "''" => Some(Self::Of(Unit::Inch)),
            "'" | "′" => Some(Self::Feet),
            "" => None,
            word => {
                let key = super::key(word);
                UNITS
                    .iter()
                    .find(|(_, words)| words.has_key(&key))
                    .map(|&(unit, _)| unit)
            }
        }
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Of(unit) => unit.symbol(),
            Self::Feet => "ft",
        }
    }

    pub fn unit(self) -> Unit {
        match self {
            Self::Of(unit) => unit,
            Self::Feet => Unit::Inch,
        }
    }
}

static UNITS: [(UnitName, Words); 5] = [
    (
        UnitName::Of(Unit::Millimetre),
        Words::new(
            "mm, millimetre, millimetres, millimeter, millimeters, milímetros, millimetri, milimetry, ミリ",
        ),
    ),
    (
        UnitName::Of(Unit::Centimetre),
        Words::new(
            "cm, centimetre, centimetres, centimeter, centimeters, zentimeter, centímetros, centimetri, センチ",
        ),
    ),
    (
        UnitName::Of(Unit::Metre),
        Words::new("m, metre, metres, meter, meters, metros, metri, metry, メートル"),
    ),
    (
        UnitName::Of(Unit::Inch),
        Words::new(
            "in, ins, inch, inches, zoll, pouces, po, pulgadas, pulg, pollici, polegadas, pol, cale, インチ",
        ),
    ),
    (
        UnitName::Feet,
        Words::new("ft, foot, feet, fuß, pieds, pies, piedi"),
    ),
];

/// Takes the unit off the end of `Length (mm)`, `Länge in cm`, `length_in` or `LengthMM`.
pub fn split_unit(text: &str) -> (&str, Option<UnitName>) {
    let text = text.trim_end_matches([')', ']', '）', '］', '】', '.', ':', '*', ' ']);
    let before_word = text.trim_end_matches(char::is_alphabetic);
    let starts = [
        before_word.len(),
        text.len().saturating_sub(1),
        text.len().saturating_sub(2),
    ];
    let with_unit = |at: usize| {
        let (before, last) = text.split_at_checked(at)?;
        // Joined to a word, only `mm` and `cm` are surely units.
        let stands_apart = at == before_word.len() || !last.starts_with(char::is_alphabetic);
        let is_unit = stands_apart || ["mm", "cm"].contains(&last.to_lowercase().as_str());
        Some((before, UnitName::of(last).filter(|_| is_unit)?))
    };
    let Some((before, unit)) = starts.into_iter().find_map(with_unit) else {
        return (text, None);
    };
    let before = before.trim_end_matches(|letter: char| !letter.is_alphanumeric());
    let preposition = tokens(before)
        .next_back()
        .filter(|&word| word != before && PREPOSITION.has(word));
    (
        preposition
            .and_then(|word| before.strip_suffix(word))
            .unwrap_or(before),
        Some(unit),
    )
}

/// Whether it is like `2x4`, `45 × 95`, `IPE 200` or `Tube 40`.
pub fn is_section(text: &str) -> bool {
    let plain: Vec<char> = text
        .chars()
        .filter(|letter| !" \"".contains(*letter))
        .collect();
    let is_product = |three: &[char]| {
        three[0].is_numeric() && "xX×*".contains(three[1]) && three[2].is_numeric()
    };
    plain.windows(3).any(is_product) || PROFILE.occur_in(&text.replace(char::is_numeric, " "))
}

pub fn yes_or_no(text: &str) -> Option<bool> {
    match text {
        "✓" | "✔" | "○" | "+" => Some(true),
        "-" | "–" | "×" | "✗" => Some(false),
        _ => [(true, &YES), (false, &NO)]
            .into_iter()
            .find(|(_, words)| words.has(text))
            .map(|(answer, _)| answer),
    }
}

static PREPOSITION: Words = Words::new("in, en, em, w");
static YES: Words = Words::new(
    "1, x, y, yes, true, on, j, ja, wahr, oui, vrai, sí, verdadero, vero, sim, verdadeiro, waar, tak, prawda, はい, 可, \
     あり, 有",
);
static NO: Words = Words::new(
    "0, n, no, false, off, none, nein, falsch, keine, ohne, non, faux, aucun, falso, não, nee, onwaar, geen, nie, fałsz, \
     brak, いいえ, 不可, なし, 無",
);
static PROFILE: Words = Words::new(
    "ipe, ipn, upn, upe, unp, hea, heb, hem, ub, uc, pfc, shs, rhs, chs, hss, tube, tubing, pipe, angle, channel, rod, \
     rohr, tubo, buis, rura",
);

pub static TOTAL: Words = Words::new(
    "total, totals, subtotal, grand total, sum, summe, zwischensumme, gesamt, gesamtsumme, sous-total, totale, \
     subtotale, suma, soma, totaal, subtotaal, razem, ogółem, 合計, 小計, 計, 総計",
);
pub static SUMMARY: Words = Words::new(
    "summary, overview, übersicht, zusammenfassung, résumé, resumen, riepilogo, resumo, overzicht, podsumowanie, 集計",
);
/// Before a number, these make it a quantity.
pub static TIMES: Words = Words::new("x, qty, quantity, anzahl, qté");
/// After a number, these do.
pub static PIECES: Words = Words::new(
    "x, pc, pcs, piece, pieces, off, no, nos, ea, each, qty, quantity, stk, st, stck, stück, mal, anzahl, pce, pces, \
     qté, u, ud, uds, un, unidades, piezas, pz, pzs, pezzi, pç, pçs, peças, stuks, szt, sztuk, 本, 枚, 個",
);
/// A title with one of these may name the unit of the whole list.
pub static SIZES: Words = Words::new(
    "unit, units, size, sizes, dimensions, lengths, measurements, einheit, maße, unité, cotes, unidad, medidas, unità, \
     misure, unidade, eenheid, maten, jednostka, wymiary, 単位, 寸法",
);
pub static PARTS: Words = Words::new(
    "part, parts, pieces, cuts, cut list, cutting list, cutlist, demand, teile, zuschnitt, stückliste, débit, piezas, \
     despiece, pezzi, peças, onderdelen, zaaglijst, formatki, 部品, 部材",
);
pub static STOCK: Words = Words::new(
    "stock, stocks, stock sheets, stock list, inventory, lager, bestand, lagerbestand, existencias, inventario, \
     magazzino, estoque, voorraad, magazyn, 在庫, 母材, 定尺",
);
pub static BAR: Words = Words::new(
    "bar, bars, linear, 1d, dimensional, dimensional lumber, dimensioned lumber, stange, stangenware, barre, barra, \
     liston, staaf, balk, pręt, 棒材, 角材",
);
pub static SHEET: Words = Words::new(
    "sheet, sheets, 2d, sheet good, sheet goods, input panel, platte, plattenwerkstoff, panneau, tablero, pannello, \
     chapa, plaat, płyta, 板材",
);
/// Rows of these types are bought, not sawn.
pub static NOT_SAWN: Words = Words::new(
    "edge banding, edge band, edging, input edging, veneer, hardware, input hardware, accessory, kantenband, \
     furnier, zubehör, beschlag, bande de chant, chant, placage, accessoire, quincaillerie, canto, accesorio, herraje, \
     bordo, ferramenta, fita de borda, ferragem, beslag, obrzeże, okucia, 金物",
);
pub static GRAIN_ACROSS: Words = Words::new(
    "v, w, b, q, width, across, cross, vertical, quer, breite, largeur, travers, ancho, dwars, 横",
);
/// For knowing a material in a heading or a typed line.
pub static MATERIAL: Words = Words::new(
    "ply, plywood, mdf, hdf, mfc, osb, chipboard, melamine, hardboard, multiplex, oak, pine, birch, beech, \
     maple, walnut, spruce, larch, cedar, steel, aluminium, aluminum, acrylic, spanplatte, sperrholz, eiche, buche, \
     fichte, kiefer, birke, stahl, contreplaqué, mélaminé, chêne, sapin, hêtre, acier, contrachapado, \
     aglomerado, melamina, roble, pino, acero, compensato, truciolare, rovere, abete, compensado, pinho, \
     spaanplaat, eiken, vuren, sklejka, dąb, sosna, 合板",
);
