//! The words for edge banding, in headers and in cells.

use super::{Words, key};
use crate::model::Edge;

pub static EDGE: Words = Words::new(
    "edge, edges, edging, edged, band, bands, banding, banded, edgeband, edgebanding, eb, tape, \
     lipping, kante, kanten, umleimer, anleimer, bekantung, chant, chants, canto, cantos, tapacanto, \
     tapacantos, cubrecanto, bordo, bordi, bordatura, borda, bordas, fita, kant, kantenband, \
     kantband, okleina, oklejanie, obrzeże, krawędź, krawędzi, 木口, 木口テープ, кромка, кромки, \
     крайка, крайки, hrana, hrany, élzárás, élfólia, kenar, bant, bandı, kantlist, kanter, \
     reunanauha, reunalista, קנט, קנטים, 封边, 封邊, 엣지",
);
/// Beside a word for banding, these name the two edges that run along the length.
pub static LONG: Words = Words::new(
    "l, length, long, lang, länge, längs, longueur, largo, larga, longitud, lunghezza, lungo, \
     comprimento, lengte, długość, dł, 長手, 長, д, дл, довж, lungă, lungi, длина, длине, довжина, délka, hossz, hosszú, \
     lungime, boy, uzun, längd, lång, længde, lengde, pituus, pitkä, אורך, 长, 长边, 길이",
);
/// Beside a word for banding, these name the two edges that run along the width.
pub static SHORT: Words = Words::new(
    "w, s, b, c, a, k, width, short, kurz, breite, quer, largeur, court, ancho, corto, larghezza, \
     largura, breedte, kort, szerokość, sz, 短手, 幅, ш, шир, scurtă, scurte, ширина, ширине, šířka, széles, rövid, \
     lățime, en, kısa, bredd, bredde, leveys, lyhyt, רוחב, 宽, 宽边, 短, 短边, 폭",
);
pub static ALL_ROUND: Words = Words::new(
    "all, 4, all round, all around, all edges, all sides, 4 sides, 4 edges, rundum, alle, umlaufend, \
     tous, todos, tutti, rondom, dookoła, wszystkie, 四方, 全周, все, периметр, периметру, вкруг, 四边, \
     四周, 4면",
);

static SIDES: [(Edge, Words); 4] = [
    (
        Edge::Top,
        Words::new(
            "top, oben, haut, superior, arriba, superiore, boven, góra, 上, 上辺, верх, сверху, \
             horní, felső, sus, üst, topp, ylä, עליון, 상",
        ),
    ),
    (
        Edge::Bottom,
        Words::new(
            "bottom, unten, bas, inferior, abajo, inferiore, onder, dół, 下, 下辺, низ, снизу, dolní, \
             alsó, jos, botten, ala, תחתון, 하",
        ),
    ),
    (
        Edge::Left,
        Words::new(
            "left, links, gauche, izquierdo, izquierda, izq, sinistro, esquerda, lewa, 左, 左辺, лево, \
             слева, levá, bal, stânga, sol, vänster, venstre, vasen, שמאל, 좌",
        ),
    ),
    (
        Edge::Right,
        Words::new(
            "right, rechts, droit, droite, derecho, derecha, der, destro, direita, prawa, 右, 右辺, \
             право, справа, pravá, jobb, dreapta, sağ, höger, højre, høyre, oikea, ימין, 우",
        ),
    ),
];
static FRONT: Words = Words::new(
    "front, vorne, vorn, avant, frente, frontal, davanti, voor, przód, 前, перед, спереди, přední, \
     elöl, față, ön, fram, foran, etu",
);
static BACK: Words = Words::new(
    "back, rear, hinten, arrière, atrás, trasero, dietro, achter, tył, 後, 后, зад, сзади, zadní, \
     hátul, spate, arka, bak, bag, taka",
);

/// The edge that a word such as `left` or `oben` names, as the part is seen.
pub fn side(word: &str) -> Option<Edge> {
    let key = key(word);
    let found = SIDES.iter().find(|(_, words)| words.has_key(&key));
    found.map(|&(edge, _)| edge)
}

/// The front and the back edge of a shelf or a side are its two long ones.
pub fn front_or_back(word: &str) -> Option<Edge> {
    if FRONT.has(word) {
        Some(Edge::Top)
    } else if BACK.has(word) {
        Some(Edge::Bottom)
    } else {
        None
    }
}
