use super::super::header_words::IRRELEVANT;
use super::super::units;
use super::super::units::UnitName;
use super::*;
use crate::model::Edge;

#[track_caller]
fn assert_all(texts: &str, header: Header) {
    for text in texts.split('|') {
        assert_eq!(
            recognise(text).map(|claim| claim.header),
            Some(header),
            "{text}"
        );
    }
}

#[test]
fn no_word_has_two_meanings() {
    for (header, words) in &HEADERS {
        for key in words.keys() {
            assert_eq!(header_of(key), Some(*header), "{key}");
            assert!(!IRRELEVANT.has_key(key) && !SUM.has_key(key), "{key}");
        }
    }
}

#[test]
fn a_header_is_known_by_its_most_telling_word() {
    use Meaning::*;
    let cases = [
        (
            "Rebar Length(mm)|grain_length_in|Stablänge|Длина детали, мм|切断長(mm)|Dim L",
            Length,
        ),
        ("Over Width|cross_width_in|成品宽度|partWidth", Width),
        ("Material thickness (mm)|Plattenstärke", Thickness),
        (
            "Total Quantity|No. of bars|Gesamtmenge|Кол-во, шт.",
            Quantity,
        ),
        ("W x H|LxB|Size (W × D)|Рез", Size),
        ("CabinetName|JobNumber|Номер заказа", Reference),
        ("canto_l1|Edgelength1|Кромка Д1|Front edge", Band(Edge::Top)),
        ("canto_c2|EdgeWidth2|Kante B2|W2", Band(Edge::Right)),
        ("edge_l|Кромка по длине|封边长", LongEdges),
        ("Kanten mit Umleimer|Edge banding", Banding),
    ];
    for (texts, meaning) in cases {
        assert_all(texts, Header::Plain(meaning));
    }
    assert_all(
        "Holes Length 1|Total length|Length (total)|Gesamtlänge|总长|Cabinet width|kg_each|Area (m²)",
        Header::Irrelevant,
    );
    assert_eq!(recognise("Lengthwise"), None);
}

#[test]
fn a_length_keeps_its_qualifier_and_its_unit() {
    let cases = [
        (" LÄNGE ", Qualifier::None, None),
        ("Length(L)", Qualifier::None, None),
        ("Zuschnittlänge in cm", Qualifier::Raw, Some("cm")),
        ("Länge [mm] roh", Qualifier::Raw, Some("mm")),
        ("Longueur capable [mm]", Qualifier::Finished, Some("mm")),
        ("length_in", Qualifier::None, Some("in")),
        ("Length (\")", Qualifier::None, Some("in")),
        ("LengthMM", Qualifier::None, Some("mm")),
        ("長さ（ｍｍ）", Qualifier::None, Some("mm")),
    ];
    for (text, qualifier, unit) in cases {
        let claim = recognise(text).unwrap();
        assert_eq!(claim.header, Header::Plain(Meaning::Length), "{text}");
        assert_eq!(claim.qualifier, qualifier, "{text}");
        assert_eq!(units::in_header(text).map(UnitName::symbol), unit, "{text}");
    }
}
