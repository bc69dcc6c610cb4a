### Machine-made translation of en/plan.ftl.

## The plan

bars = 棒材{ $count }本
sheets = 板材{ $count }枚
buy = { $stock }を購入
buy-both = { $bars }と{ $sheets }を購入
buy-nothing = 購入は不要です
stock-short = 原材が足りません
nothing-cut = 切り出せる部材がありません
percent = { $number }%
list = { $others }, { $last }
figure-cost = 費用
figure-cost-partial = 価格のある分の費用
figure-yield = 歩留まり
figure-yield-bars = 棒材の歩留まり
figure-yield-sheets = 板材の歩留まり
figure-pieces = 部材
figure-patterns = パターン
figure-cuts = カット
figure-trims = 端落とし
verdict-proven = 最適と証明済み
verdict-cheapest-stock = 材料費は最小（証明済み）
verdict-most-cut = これより多くの長さ・面積は取れません
verdict-within = 最適との差は{ $percent }%以内
verdict-unknown = 見つかった中で最良
shortfall = { $count }個を切り出せません
lot-number = ロット{ $number }
lot-subtitle = 歩留まり { $percent }% · { $verdict }
owned-stock = 手持ち
pattern-number = パターン{ $number }
pattern-of = { $stock }の{ $count }
pattern-of-owned = { $stock }の{ $count }（手持ち）
diagram-of = { $stock }から{ $count }個を切り出し
key-copies = { $text }（×{ $count }）
piece-at = { $part }、位置 x { $x }、y { $y }
piece-turned-at = { $part }、位置 x { $x }、y { $y }、回転
offcut = 端材
offcuts = 端材
grain = 木目
top = 上
bottom = 下
left = 左
right = 右
all-edges = 四辺
finished-size = 仕上がり { $size }
charge-band = 木口テープ · { $band }
charge-cuts = カット数（端落とし込み）
charge-cut-length = カット長さ（端落とし込み）
unplaced = { $part }：{ $count }個を切り出せません。{ $reason }
reason-ran-out = 原材が足りません。
reason-fits-no-stock = どの原材にも収まりません。
reason-size = どの原材にも収まりません。最大の原材で取れるのは{ $usable }です。
reason-trim = どの原材にも収まりません。端落とし後に残るのは{ $usable }です。
reason-grain = 木目の向きではどの原材にも収まりません。回転できれば{ $usable }に収まります。

## Cut steps

steps-of = { $pattern }：カット手順
step-take-stock = { $stock }の{ $count }を用意します。
step-take-panel = パネル{ $number }（{ $size }）を用意します。
step-no-cut = カットは不要です。
step-trim =
    { $count ->
        [4] 四辺を{ $size }ずつ切り落とします。
       *[other] { $edges }の端を{ $size }切り落とします。
    }
step-trim-ends = 両端を{ $size }ずつ切り落とします。
step-trim-start = 先端を{ $size }切り落とします。
step-trim-end = 後端を{ $size }切り落とします。
step-cut =
    { $count ->
        [1] { $size }で切ります。
       *[other] { $size }で{ $count }回切ります。
    }
step-rip =
    { $count ->
        [1] { $size }で縦挽きします。
       *[other] { $size }で{ $count }回縦挽きします。
    }
step-cross =
    { $count ->
        [1] { $size }で横切りします。
       *[other] { $size }で{ $count }回横切りします。
    }
step-gives = { $list }が取れます。
step-leaves = { $what }が残ります。
step-panel = パネル{ $number }
step-panels = パネル{ $first }～{ $last }
step-offcut = { $size }の端材

## Tables

column-item = 品目
column-pattern = パターン
column-cut = カット
column-mark = 記号
column-sizes = 寸法
column-x = x
column-y = y
column-rotated = 回転
column-take = 切る材
column-action = 作業
column-fence = 定規位置
column-gives = 取れる材
column-leaves = 残り
column-per = 計量単位
column-table = 表
term-buy = 購入
term-banding = 木口テープ
term-cutting = カット
term-not-cut = 未カット
term-yes = はい
term-no = いいえ
term-stock = 原材
term-rest = 残り
term-offcut = 端材
term-waste = 廃材
term-part = 部材{ $mark }
term-panel = パネル{ $number }
term-rip = 縦挽き
term-cross = 横切り
term-trim-top = 上を端落とし
term-trim-bottom = 下を端落とし
term-trim-left = 左を端落とし
term-trim-right = 右を端落とし
term-trim-start = 先端を端落とし
term-trim-end = 後端を端落とし
xlsx-failed = 木取りがブックに収まらないため、CSVを使ってください。{ $cause }
