//! The words found in the cells of a list, and in typed lines.

use super::Words;

pub fn yes_or_no(text: &str) -> Option<bool> {
    match text {
        "" => None,
        "✓" | "✔" | "✅" | "○" | "●" | "+" | "√" => Some(true),
        "-" | "–" | "—" | "×" | "✗" | "❌" | "/" => Some(false),
        _ if YES.has(text) && !text.contains(['.', ',']) => Some(true),
        _ if NO.has(text) => Some(false),
        _ => None,
    }
}

/// Whether a cell holds a spreadsheet's error, such as `#REF!`, `#N/A` or `#NAME?`.
pub fn is_error(text: &str) -> bool {
    let Some(code) = text.strip_prefix('#') else {
        return false;
    };
    let is_shouted = !code.contains(|letter: char| letter.is_lowercase() || letter == ' ');
    is_shouted && code.ends_with(['!', '?'])
        || ["N/A", "NV", "N/D", "Н/Д", "GETTING_DATA"].contains(&code)
}

static YES: Words = Words::new(
    "1, x, y, yes, true, on, j, ja, wahr, oui, vrai, sí, verdadero, vero, sim, verdadeiro, waar, \
     tak, prawda, はい, 可, あり, 有, да, так, истина, ano, igen, da, evet, var, kyllä, כן, 是, 예",
);
static NO: Words = Words::new(
    "0, 00, n, no, false, off, none, n/a, null, nil, nein, falsch, keine, kein, ohne, non, faux, \
     aucun, sans, falso, ninguno, sin, nessuno, senza, não, sem, nee, onwaar, geen, nie, fałsz, \
     brak, fără, いいえ, 不可, なし, 無, нет, ні, ложь, без, ne, nem, nincs, nu, hayır, yok, nej, nei, \
     ingen, ei, לא, 否, 无, 아니오, 없음",
);

pub static TOTAL: Words = Words::new(
    "total, totals, subtotal, grand total, sum, summe, zwischensumme, gesamt, gesamtsumme, \
     sous-total, totale, totales, subtotale, suma, soma, totaal, subtotaal, razem, ogółem, łącznie, \
     合計, 小計, 計, 総計, итого, всего, разом, усього, всього, celkem, összesen, toplam, totalt, \
     summa, i alt, yhteensä, סהכ, 合计, 小计, 总计, 합계, 소계",
);
pub static DITTO: Words = Words::new(
    "ditto, same, same stock, same material, as above, same as above, dito, wie oben, idem, igual, то же, 同上, 상동",
);
/// A typed line that is labelled so gives the size of the whole piece of work, or a setting of the
/// saw.
pub static SETTINGS: Words = Words::new(
    "kerf, blade, overall, spec, outer, external, outside, inside, internal, footprint, schnittfuge, \
     gesamtmaß, außenmaß, innenmaß, hors tout, exterior, пропил, габариты",
);
/// Before a number, these make it a quantity.
pub static TIMES: Words =
    Words::new("x, х, qty, quantity, make, anzahl, qté, cant, cantidad, qtd, antal, aantal");
/// After a number, these make it a quantity.
pub static PIECES: Words = Words::new(
    "x, х, pc, pcs, piece, pieces, off, no, nos, ea, each, qty, quantity, stk, st, stck, stück, \
     mal, anzahl, pce, pces, qté, u, ud, uds, un, und, unid, unidad, unidades, pieza, piezas, pz, \
     pza, pzas, pzs, pezzo, pezzi, pç, pçs, peça, peças, stuk, stuks, szt, sztuk, sztuki, 本, 枚, \
     個, шт, штук, штуки, ks, kusů, kusy, db, darab, buc, adet, ad, kpl, יח, 根, 块, 件, 片, 个, 张, \
     支, 条, 개, 장, 본",
);

/// A row of this type is a bar.
pub static BAR: Words = Words::new(
    "bar, bars, linear, 1d, dimensional, dimensional lumber, dimensioned lumber, lumber, timber, \
     stange, stangenware, barre, barra, liston, staaf, balk, pręt, 棒材, 角材, профиль, брус, 型材",
);
/// A row of this type is a sheet.
pub static SHEET: Words = Words::new(
    "sheet, sheets, 2d, sheet good, sheet goods, input panel, platte, plattenwerkstoff, panneau, \
     tablero, pannello, chapa, plaat, płyta, 板材, лист, плита, skiva, levy",
);
/// Rows of these types are bought, assembled or charged for, and not sawn.
pub static NOT_SAWN: Words = Words::new(
    "edge banding, edge band, edging, banding, input edging, veneer, hardware, input hardware, \
     accessory, fastener, fasteners, fitting, fittings, assembly, subassembly, \
     labour, labor, kantenband, umleimer, furnier, zubehör, beschlag, beschläge, kaufteil, baugruppe, \
     bande de chant, chant, chants, placage, accessoire, quincaillerie, canto, cantos, accesorio, \
     herraje, herrajes, bordo, ferramenta, fita de borda, ferragem, beslag, obrzeże, okucia, 金物, \
     木口テープ, 購入品, 标准件, 外购件, фурнитура, крепёж, кромка, сборка, фурнітура, kování, vasalat, feronerie, aksesuar, \
     五金, 配件, 철물",
);
/// Stock that a row calls so is in the shop already.
pub static OWNED: Words = Words::new(
    "owned, remnant, remnants, offcut, offcuts, leftover, leftovers, scrap, scraps, in stock, \
     on hand, reststück, reststücke, restplatte, rest, reste, vorhanden, lager, auf lager, chute, \
     chutes, acquis, déjà acquis, en stock, retal, retales, retazo, sobrante, propio, sfrido, rimanenza, sobra, \
     retalho, restant, reststuk, op voorraad, resztka, odpad, 端材, 手持ち, остаток, остатки, \
     обрезок, в наличии, залишок, zbytek, maradék, artık, restbit, 余料, 자투리",
);
/// Among parts, a row that is called just this is what a plan leaves over.
pub static LEFTOVER: Words = Words::new(
    "offcut, waste, scrap, leftover, remainder, kerf, verschnitt, abfall, chute, desperdicio, \
     sobrante, sfrido, sobra, odpad, отход, остаток, 端材, 余料",
);
/// Stock that a row calls so is to be bought. Kerfwise's own shopping list says it too.
pub static BOUGHT: Words = Words::new("buy, to buy, kaufen, acheter, à acheter, comprar, 購入");
/// Kerfwise's own shopping list ends with the parts that its plan left out.
pub static NOT_CUT: Words =
    Words::new("not cut, nicht geschnitten, non coupée, sin cortar, 未カット");

/// A part with this grain may turn.
pub static GRAIN_FREE: Words = Words::new(
    "any, either, free, both, ignore, no grain, doesnt matter, dont care, unspecified, egal, frei, \
     beliebig, indifférent, libre, indiferente, libera, vrij, dowolny, любое, любая, 任意, 不問, 自由, \
     무관",
);
/// This grain runs along the part's length.
pub static GRAIN_ALONG: Words = Words::new(
    "l, h, length, lengthwise, long, longitudinal, längs, länge, longueur, largo, lunghezza, \
     comprimento, lengte, langs, wzdłuż, 縦, вдоль, длине, вздовж, podél, 顺纹",
);
/// This grain runs along the part's width. `v` and `h` are CutList Optimizer's, which draws the
/// length from left to right.
pub static GRAIN_ACROSS: Words = Words::new(
    "v, w, b, q, width, widthwise, across, cross, crosswise, short, quer, breite, largeur, travers, \
     ancho, transversal, larghezza, largura, dwars, breedte, poprzek, 横, поперёк, ширине, napříč",
);
pub static VERTICAL: Words = Words::new(
    "vertical, vert, height, vertikal, senkrecht, verticale, verticaal, pionowo, pionowy, \
     вертикально, вертикальная, svisle, függőleges, dikey, lodret, 竖纹, 竖, 세로",
);
pub static HORIZONTAL: Words = Words::new(
    "horizontal, horiz, waagerecht, waagrecht, horizontale, orizzontale, horizontaal, poziomo, \
     poziomy, горизонтально, горизонтальная, vodorovně, vízszintes, yatay, vandret, 横纹, 가로",
);
