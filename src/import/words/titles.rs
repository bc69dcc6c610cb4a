//! The words of titles, headings, sheet names and file names.

use super::Words;

/// A sentence with one of these may name the unit of the whole list.
pub static SIZES: Words = Words::new(
    "unit, units, size, sizes, dimension, dimensions, dims, lengths, measurements, measures, \
     einheit, maße, angaben, unité, cotes, mesures, unidad, unidades, medidas, dimensiones, unità, \
     misure, unidade, eenheid, maten, afmetingen, jednostka, wymiary, 単位, 寸法, размеры, размер, \
     розміри, rozměry, méretek, dimensiuni, ölçüler, mått, mål, mitat, מידות, 单位, 尺寸, 단위, 치수",
);
pub static PARTS: Words = Words::new(
    "part, parts, pieces, cuts, cut list, cutting list, cutlist, demand, teile, zuschnitt, \
     zuschnittliste, schnittliste, stückliste, teileliste, débit, piezas, despiece, cortes, pezzi, \
     peças, onderdelen, zaaglijst, formatki, 部品, 部材, детали, деталі, díly, alkatrészek, piese, \
     parçalar, delar, kaplista, kappliste, skæreliste, osat, חלקים, 零件, 板件, 부재",
);
pub static STOCK: Words = Words::new(
    "stock, stocks, stock sheets, stock list, inventory, lager, bestand, lagerbestand, rohmaterial, \
     existencias, inventario, magazzino, estoque, voorraad, magazyn, 在庫, 母材, 定尺, 原材, склад, \
     sklad, készlet, stoc, stok, varasto, מלאי, 库存, 原材料, 原料, 재고, 원자재",
);
/// What stands under these is never a part to cut.
pub static HARDWARE: Words = Words::new(
    "hardware, accessories, zubehör, accessoires, accesorios, příslušenství, \
     fasteners, fixings, fittings, tools, electronics, consumables, edge banding, \
     beschläge, werkzeug, kleinteile, schrauben, quincaillerie, visserie, outils, herrajes, \
     tornillería, herramientas, ferramenta, ferragens, beslag, okucia, akcesoria, 金物, 工具, \
     фурнитура, крепёж, метизы, фурнітура, kování, vasalatok, feronerie, hırdavat, 五金, 철물, 부자재",
);
/// What stands under these is what to buy, or sums up the parts, if the parts are listed too.
pub static ASIDE: Words = Words::new(
    "shopping, buy, purchase, purchases, purchasing, cost, costs, summary, overview, totals, total, \
     used, layout, layouts, overall, einkauf, einkaufsliste, übersicht, zusammenfassung, achats, \
     achat, résumé, compra, compras, resumen, acquisti, riepilogo, resumo, inkoop, boodschappen, \
     overzicht, zakupy, zakupów, podsumowanie, 購入リスト, 集計, закупка, покупок, купить, итого, \
     сводка, nákup, inköp, inköpslista, indkøb, indkøbsliste, handleliste, ostoslista, 采购清单, 汇总, \
     구매",
);
