### Machine-made translation of en/advice.ftl.

## Advice on the stock length

advice-order = { $lengths }を注文
advice-instead = { $lengths }を注文した場合
advice-keep = 現在の長さのままが最適です
advice-keep-why = 範囲内で最適な長さにしても節約になりません。
advice-nothing = 注文は不要です
advice-nothing-why = 手持ちの原材ですべての部材を切り出せます。
advice-proven = 範囲内にこれより少なく済む長さはありません
advice-unproven = 見つかった中で最良
advice-material = 使用量
advice-present = 現在の原材では{ $material }を使います。
advice-totals = 合計は{ $total }です。現在の原材では{ $material }を使い、{ $present }かかります。
advice-others = 次に良い長さ：
square-metres = { $number } m²
square-feet = { $number } ft²
metres = { $number } m
feet = { $number } ft

## The page: the best stock length

advise = 注文に最適な長さを探す
adviser-title = { $lot }に最適な長さ
close = 閉じる
adviser-min = 最小（{ $unit }）
adviser-max = 最大（{ $unit }）
adviser-step = 刻み（{ $unit }）
adviser-sizes = 長さの種類の上限
advise-method-auto = 自動
advise-method-strips = 均等ストリップ
advise-method-search = 面積の二分探索
adviser-needs-lot = 先にこのロットの部材と、原材を1行入力してください。
adviser-chart = 原材の長さごとの使用量です。最小は{ $best }です。
adviser-axis = 原材の長さ（{ $unit }）
adviser-legend-tried = 試算
adviser-legend-best = 最良
adviser-legend-present = 現在の原材
adviser-point = 表示する木取り
adviser-not-best = 最良より{ $percent }%多く使います
adviser-stock = 購入数
adviser-saves = 節約量
adviser-takes-more = 増加量
adviser-saves-money = 節約額
adviser-costs-more = 増加額
adviser-difference = { $amount }（{ $percent }%）
adviser-same = 現在の原材でも使用量は同じです。
adviser-purchases = { $list }を購入します。
adviser-owned = 手持ちの原材から{ $list }を使います。
adviser-afresh = 計算量を固定した場合や別の手法では、新しい長さで最初から計算し直すため、材料が増えることがあります。
adviser-over-one = 長さが1種類の場合の最良より{ $percent }%少なく済みます。
adviser-at-end = これは範囲の端の値です。ほかの長さも入手できる場合は、範囲を広げてみてください。
adviser-priced = 金額は、購入する最初の原材の価格をもとに、使用量に比例して計算しています。
adviser-present-short = 現在の原材ではこのロットを切り出せないため、比較できません。
adviser-adopt = この長さを使う
