### Machine-made translation of en.ftl.

## Files that cannot be read

not-json = JSONファイルではありません。
malformed-json = { $detail }
unknown-encoding = ファイルがUTF-8でもUTF-16でもありません。UTF-8で保存し直してください。
unknown-version = この形式はバージョン{ $version }ですが、このKerfwiseが読めるのはバージョン{ $known }です。
file-too-large = ファイルが上限の{ $limit } MBを超えています。
file-unreadable = ファイルを読み込めませんでした。
too-many-lots = 案件のロット数が上限の{ $limit }を超えています。
too-many-part-rows = 案件の部材が上限の{ $limit }行を超えています。
too-many-stock-rows = ロットの原材が上限の{ $limit }行を超えています。
too-many-bands = ロットの木口テープが上限の{ $limit }種類を超えています。
more-faults = …ほか{ $count }件。

## Bad values

no-lots = ロットを1つ以上追加してください。
no-stock = 切り出す原材を追加してください。
no-parts = 切り出す部材を追加してください。
size-missing = 寸法を入力してください。
not-a-length = 「{ $text }」は長さではありません。720、2.4 m、23 5/8、8' 3" のように入力してください。
not-a-number = 「{ $text }」は数値ではありません。
ambiguous-comma = 「{ $text }」は2通りに読めます。{ $thousands }または{ $decimal }と入力してください。
negative = 負の値は使えません。
zero = 0より大きい値にしてください。
not-whole = 整数にしてください。
too-long = 上限の1 kmを超えています。
too-large = 上限の{ $limit }を超えています。
out-of-range = { $least }から{ $most }までの値にしてください。
not-a-choice = 次のいずれかにしてください：{ $choices }。
sheets-only = 板材のロットだけの項目です。
bars-only = 棒材のロットだけの項目です。板材では左・右・上・下を使います。
not-a-currency = EURのような3文字のコードにしてください。
price-missing = このロットのほかの原材には価格があります。これにも価格を入れるか、手持ちにしてください。
unknown-band = このロットの木口テープは{ $count }種類で、番号は0から数えます。
banded-away = 木口テープの厚さがこの寸法以上あり、切る部分が残りません。
trimmed-away = 端落としで{ $trims } { $unit }取られるため、何も残りません。
too-many-pieces-per-stock = 1本または1枚から取る部材が上限の{ $limit }個を超えます。単位は正しいですか？
too-many-pieces-for-method = { $method }で扱えるのは1ロット{ $limit }個までですが、このロットは{ $pieces }個です。autoを使ってください。
range-reversed = { $min }から{ $max }という範囲は逆です。どの部材も取れる最短の長さは{ $shortest }です。
range-too-short = 最も長い部材（{ $part }）には短すぎます。最短でも{ $shortest }必要です。
range-between-steps = 範囲内の{ $step }の倍数では、取れない部材があります。最短でも{ $shortest }必要です。
too-wide-for-any-length = どの長さでも{ $part }は取れません。端落とし後の原材の幅は{ $width }です。
strips-need-cross-cuts = stripsには横切りが必要ですが、縦挽き1段階だけでは横切りがありません。autoを使ってください。

## A supplier's catalogue

needs-own-name = ほかと重ならない名前が必要です。
parts-in-catalogue = カタログの材料には部材を入れられません。
material-missing = これらの部材の材料を選んでください。
not-offered = 「{ $name }」は取り扱いがありません。これらの部材の材料を選んでください。
band-not-offered = この材料では木口テープ「{ $name }」の取り扱いがありません。代わりを選んでください。
material-twice = 2つのロットが同じ材料のため、同じ原材を二重に見込んでしまいます。
not-as-offered = カタログの内容と異なります。

## Cut lists that cannot be read

not-a-list = Kerfwiseで読める部材リストではありません。読めるのはCSV、TSV、XLSX、XLS、ODS、手入力の行、Kerfwiseの案件ファイルです。
markup-file = ファイル名にかかわらず、中身はウェブページかXMLです。表計算ソフトで開き、XLSXかCSVで保存してください。
damaged-workbook = このブックは破損しているか、パスワード付きか、XLSX・XLS・ODS以外の形式です。XLSXかCSVで保存し直してください。
unpacks-too-large = 展開すると上限の{ $limit } MBを超えます。
unknown-sheet = シート「{ $sheet }」はありません。ブックにあるシート：{ $names }。
unknown-label = 「{ $label }」は文字コードではありません。windows-1252、windows-1250、shift_jisなどを試してください。
open-quote = { $row }行目：" で始まるセルが閉じられておらず、次の行以降に続いています。閉じるか、取り除いてください。
nothing-read = 寸法のある行が見つかりませんでした。
question-decimal = { $row }行目：「{ $text }」は千の位の区切りですか、小数点以下3桁ですか？
question-pair = { $row }行目：「{ $text }」は長さと数量ですか、長さと幅ですか？

## How a cut list was read

meaning-unused = 使用しない
meaning-inches = 長さのインチ部分
meaning-size = 長さ × 幅
meaning-quantity = 数量
meaning-type = 種類
meaning-enabled = 有効
no-material = 材料なし
pieces = { $count }個
stock-rows = 原材{ $count }行
row-number = { $row }行目
sheet-row-number = { $sheet }の{ $row }行目
skipped-title = ヘッダーより上の行です。
skipped-heading = 下の行の内容を示す見出しです。
skipped-unit = 単位を示す行です。
skipped-material = 見出しのため、下の行の材料として扱います。
skipped-comment = コメントです。
skipped-total = 合計の行です。
skipped-type = 「{ $kind }」は原材から切り出すものではありません。
skipped-disabled = 無効になっています。
skipped-none = 数量が0です。
skipped-no-size = 寸法がありません。
skipped-no-length = 長さがありません。
skipped-no-width = 板材から切り出す材料ですが、幅がありません。
skipped-quantity = 「{ $text }」は数量ではありません。
skipped-date = 寸法が日付（{ $text }）になっています。表計算ソフトは3/4などの分数を日付に変えます。0.75と入力するか、文字列として入力してください。
skipped-formula = 数式が値なしで保存されています。表計算ソフトで開き、保存し直してください。
skipped-slipped = セルがヘッダーとずれています。セルの抜けや、引用符で囲んでいないカンマはありませんか？
hidden-sheet = 非表示のシート「{ $sheet }」は読み込んでいません。
sheet-left-out = シート「{ $sheet }」は除外しています。
note-lines = 手入力の行です。どの数値がどう読まれたか確認してください。
note-no-header = ヘッダーを認識できなかったため、セルの内容から列を推測しました。
note-no-quantity = 数量の列がないため、各行を1個とします。
note-no-length = 長さの列を認識できませんでした。
note-rival = { $number }列目の「{ $column }」は、同じ意味の列が前にあるため使っていません。こちらが正しい列ですか、それとも別のリストですか？
note-maybe-material = 「{ $column }」は使っていません。材料の列ならそう指定してください。指定しないと、各行を同じ原材から取ります。
note-filled-down = 「{ $column }」が空欄の行は、上の行の値を使います。
note-tiny = どの部材も極端に小さくなります。寸法の単位はインチ、センチメートル、メートルのいずれかではありませんか？
note-blank-quantity = 数量のない行が{ $count }行あり、1行につき1個とします。
note-unit-assumed = リストに単位がないため、{ $unit }とみなします。
note-banding = 木口テープの指定「{ $text }」を解釈できず、省きました。2L 1Wのように書いてください。
stock-for-no-lot = 原材{ $count }行を除外しました。同じ種類で「{ $material }」という名前のロットがありません。
stock-for-many-lots = 数量のある原材は、どのロット用か分からないため除外しました。ロットの材料名を付けてください。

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
xlsx-failed = 木取りがブックに収まらないため、CSVを使ってください。{ $cause }

## Advice on the stock length

advice-order = { $lengths }を注文
advice-proven = 範囲内にこれより少なく済む長さはありません
advice-unproven = 見つかった中で最良
advice-material = 使用量
advice-others = 次に良い長さ：
square-metres = { $number } m²
square-feet = { $number } ft²
metres = { $number } m
feet = { $number } ft

## The command

unknown-format = Kerfwiseはこの種類のファイルを書き出せません。対応形式はtext、json、svg、csv、dxf、xlsxです。PDFはページから印刷してください。
table-needs-csv = --table はCSV専用です。ブックにはすべての表が入ります。
xlsx-needs-file = ブックはターミナルに表示できません。-o でファイルを指定してください。
settle-decimal = --decimal point または --decimal comma で小数点の記号を指定してください。
settle-columns = --column 3=length のように、--column で列を指定してください。
settle-pair = --kind linear または --kind sheet で指定してください。
skipped-line = { $place }をスキップしました（「{ $text }」）：{ $reason }
note-encoding = 文字コードの指定がないため、{ $encoding }として読み込みました。名前が文字化けする場合は --encoding を使ってください。
note-needs-stock = 一部の部材にまだ原材がありません。案件に追加するか、--stock を使ってください。
note-needs-kerf = 刃厚がまだありません。案件に追加するか、--kerf を使ってください。
check-passed = 木取りは案件に合っています。
check-passed-partial = 木取りは案件に合っていますが、含まれない部材があります。

## The page: toolbar and first screen

product = Kerfwise
new = 新規
jobs = 案件
import = 読込
share = 共有
save = 保存
print = 印刷
undo = 戻す
redo = やり直す
take-back = 元に戻す
changed-since = その後さらに変更されたため、元に戻せません。
dismiss = 閉じる
default-file-name = 案件
welcome-title = 何を切り出しますか？
welcome-text = 部材と使える原材を入力すると、何を買ってどう切ればよいかをKerfwiseが示します。
welcome-private = すべてこの端末で動作します。注文内容が外部に送られることはありません。
start-bars = 棒材・角材
start-bars-text = 木材や金属から必要な長さを切り出します。
start-sheets = 板材・パネル
start-sheets-text = ボードやガラスから長方形を切り出します。
examples = または例を見る
example-house = 住宅1棟分の木材
example-house-text = 7ロット、角材125本
example-panels = 家具の注文
example-panels-text = 8サイズ、パネル66枚
start-import = 部材リストを貼り付ける・読み込む
start-typing = または手で入力する
drop-hint = 表計算ソフト、CADの出力、メッセージから読み込めます。ファイルはどこにドロップしても構いません。
recent-jobs = 保存した案件
all-jobs = すべての案件（{ $count }件）
the-link = リンク
damaged-link = 壊れているか、途中で切れています。もう一度送ってもらうか、案件をファイルで受け取ってください。
one-file-at-a-time = ファイルは1つずつ読み込みます。今回は{ $name }です。
open-failed = { $name }を開けませんでした。{ $cause }
pasted-text = 貼り付けたテキスト
unknown-example = 例は「house」と「panels」です。
language = 言語
machine-made = この翻訳は機械翻訳です。
update-ready = Kerfwiseの新しいバージョンがあります。案件はそのまま残ります。
update-now = 今すぐ更新
load-failed = 木取りツールを読み込めませんでした。接続を確認してください。
catalogue-failed = ショップのカタログを読み込めませんでした。
try-again = 再試行

## The planner on a supplier's page

welcome-shop = 部材を入力すると、買うもの、費用、切り方が分かります。
start-material = または材料を選んで部材を入力する
choose = 選択…
add-material = 材料を追加
from-catalogue = カタログから
banding-hint = 木口テープは、部材の ⋯ メニューから指定します。
sizes-finished = 仕上がり寸法を入力してください。木口テープの厚さは自動で差し引きます。
sizes-as-cut = 部材は入力した寸法で切り出し、木口テープの厚さがそれに加わります。
submit = カートに入れる
form-needs-plan = 先に部材リストを完成させてください。すべての部材が木取りに入っている必要があります。

## The page: stored jobs and links

jobs-text = 案件は入力と同時にこのブラウザーに保存されます。ほかの場所に残すには、案件を開いて「保存」を選んでください。
no-jobs = 案件はまだありません。入力するとここに保存されます。
rename-job = { $name }の名前を変更
copy-job = { $name }をコピー
delete = { $name }を削除
copy-of = { $name }（コピー）
deleted = 「{ $name }」を削除しました。
changed-in-two-tabs = 別のタブでも変更されました。両方を残し、こちらはコピーになりました。
storage-blocked = このブラウザーではKerfwiseがデータを保存できないため、ページを閉じると案件は消えます。ファイルに残すには「保存」を選んでください。
storage-full = ブラウザーの保存領域がいっぱいで、最新の変更を保存できていません。「保存」でファイルに残すか、古い案件を削除してください。
share-title = この案件を共有
share-text = リンクには現在の案件がすべて含まれ、アップロードは行いません。開いた人には自分用のコピーができます。
share-plan = この木取りも含める（作業場のタブレット用など）
share-link = リンク
share-long = リンクは{ $count }文字あり、メールやチャットによっては途中で切れます。ファイルに保存するほうが確実です。
copy-link = コピー
copied = コピーしました。
copy-failed = ブラウザーがコピーを許可しませんでした。リンクを選択して手動でコピーしてください。

## The page: importing

import-title = 部材リストの読み込み
paste-label = 部材リスト
paste-hint =
    表計算ソフトの行を貼り付けるか、次のように入力します
    4 x 720 x 560 側板
    2400 x 6
    3 @ 23 5/8"
file-types = またはファイル：CSV、TSV、XLSX、XLS、ODS、テキスト、保存した案件。
choose-file = ファイルを選択
choose-other-file = 別のファイル
reading = 読み込み中…
clerk-failed = 処理できませんでした。ファイルが破損しているか大きすぎる、またはKerfwiseの一部を読み込めなかった可能性があります。接続を確認し、ページを再読み込みしてください。
name-columns = どの列が長さかを下で指定してください。
answer-thousands = 桁区切り：{ $number }
answer-decimals = 小数：{ $number }
answer-quantity = 長さと数量
answer-width = 長さと幅
encoding = 文字コード
decimal-mark = 小数点の記号
decimal-point = ピリオド
decimal-comma = カンマ
columns = 列
column-number = { $number }列目
rows-are = 行の内容
leave-out = 除外
skipped-rows = { $count }行をスキップします
skipped-faults = { $count }行は読み取れませんでした
import-now = 読み込む
import-add = この案件に追加
import-as-new = 新しい案件にする

## The page: the order

order = 注文
job-name = 案件名
job-name-hint = 無題の案件
unit = 単位
currency = 通貨
converted = 寸法を換算しました。初めから{ $unit }のつもりでしたか？
keep-numbers = 元の数値のままにする
lot-name = 材料
lot-name-hint = 材料（例：ナラ 18 mm）
kind = 原材の種類
kind-linear = 棒材
kind-sheet = 板材
remove-lot = { $lot }を削除
add-bars = 棒材を追加
add-sheets = 板材を追加
parts = 部材
stock = 原材
cutting = カット条件
column-name = 名前
column-length = 長さ
column-width = 幅
column-thickness = 厚さ
column-quantity = 数量
column-cost = 価格
column-rotate = 回転可
column-owned = 手持ち
part-cell = 部材{ $row }の{ $column }
stock-cell = 原材{ $row }の{ $column }
band-cell = テープ{ $row }の{ $column }
sort-by = { $column }で並べ替え
more = その他
remove = 削除
duplicate = 複製
switch-off = 無効にする
switch-on = 有効にする
choose-stock = 定尺材と保存した原材
ask-stock = どの原材から切り出しますか？
common-sizes = 定尺サイズ
metric = メートル法
imperial = インチ
stock-for-all = 原材のないほかの{ $count }ロットにもこのサイズを追加
my-materials = 保存した材料
name-material = 材料に名前を付けると、原材、刃厚、端落とし、価格と一緒に保存できます。
save-material = 材料として保存
update-material = 保存した材料を更新
material-saved = 「{ $name }」を原材、刃厚、端落とし、価格と一緒に保存しました。
owned-changed = 手持ちの原材をこのロットに合わせました（入庫{ $added }、出庫{ $taken }）。
owned-gone = ここにある手持ちの原材{ $count }点が、この材料の保存した在庫にありません。使用済みですか、それとも未保存ですか？
add-row-hint = 追加…
unlimited = ∞
kerf = 刃厚
min-offcut = 端材の最小寸法
cut-price = 1カットの価格
cut-length-price = カット1{ $per }の価格
price-per = 価格/{ $per }
max-stages = 最大段階数
trim-start = 端落とし（先端）
trim-end = 端落とし（後端）
trim-left = 端落とし（左）
trim-right = 端落とし（右）
trim-top = 端落とし（上）
trim-bottom = 端落とし（下）
banding = 木口テープ
banding-text = 木口テープです。上辺と下辺が部材の長さ方向になります。
subtract-banding = 仕上がり寸法として、木口テープの厚さを差し引く
band-number = テープ{ $number }
no-band = なし
new-band = 新しいテープ
edge-top = 上辺
edge-bottom = 下辺
edge-left = 左辺
edge-right = 右辺
first-cut = 最初のカット
first-cut-any = どちらでも
first-cut-rip = 縦挽き
first-cut-cross = 横切り
advanced = 詳細設定
method = 計算方法
method-auto = 自動（推奨）
method-ffd = 降順ファーストフィット（棒材）
method-bfd = 降順ベストフィット（棒材）
method-rffd = 改良ファーストフィット（棒材）
method-r-rffd = 再帰的改良ファーストフィット（棒材）
method-ga = 遺伝的アルゴリズム（棒材）
method-enumerate = 厳密列挙（棒材）
method-mpga = 多段階遺伝的アルゴリズム（板材）
time = 最大秒数
seed = シード
effort = 探索量
fewer-patterns = パターン削減にかける費用：最小費用への上乗せ（%）
fewer-patterns-hint = なし
compare = 計算方法を比較
compare-lot = 比較に使うロット
compare-stock = 原材（{ $unit }）
compare-area = 原材（{ $unit }²）
compare-time = 時間
compare-seconds = { $seconds }秒
compare-waiting = 待機中
compare-failed = 木取りが得られませんでした。
effort-text = 時間の代わりに探索量を指定すると、同じ注文とシードから常に同じ木取りになります。

## The page: the plan

plan = 木取り
plan-waiting = 注文を入力すると、すぐに木取りを表示します。
plan-needs-stock = 切り出す原材を選ぶと、木取りを表示します。
plan-blocked = 木取りの前に確認が必要な入力が{ $count }件あります。
plan-outdated = 下の木取りは変更前の注文のものです。
go-to-plan = 木取りを見る
show-fault = 表示
searching = 探索中…
searching-better = より良い木取りを探索中…
finished = 探索が終わりました。
stopped = 停止しました。見つかった中で最良の木取りです。
stopped-early = 木取りが見つかる前に停止しました。
stop = 停止
search-again = 再探索
worker-replaced = 探索処理の1つが停止したため、起動し直しました。これまでの最良の木取りは残っています。
workers-failed = 探索を続けられませんでした。注文は残っています。ページを再読み込みしてください。
check-failed = 木取りが検証に通らなかったため、表示しません。Kerfwiseの不具合です。「詳細設定」で別の計算方法を試してください。
shopping-list = 購入リスト
plan-kept = この木取りは、印刷、書き出し、注文、またはカット作業の時点のまま保持しています。
plan-anew = 木取りし直す
plan-released = 木取りの保持を解除しました。新しい木取りは、印刷やカット済みの内容と合わない場合があります。
plan-half-cut = 別の木取りで切り始めた後に、注文が変更されています。
back-to-kept = その木取りに戻る
ticks-replaced = 切り始めていた木取りは、この木取りに置き換わりました。
zoom-help = 木取り図です。プラスとマイナスで拡大・縮小、0で全体表示、矢印キーで移動します。
zoom-in = 拡大
zoom-out = 縮小
zoom-fit = 全体表示
book-offcuts = 在庫を更新
offcuts-need-names = 各材料に名前を付けると、端材を保存した在庫に入れられます。
offcuts-offer =
    { $added ->
        [0] 切り終えたら、使った手持ちの原材を保存した材料から差し引きます。
       *[other] { $taken ->
            [0] 切り終えたら、これらの端材を手持ちの原材として保存した材料に加えます。
           *[other] 切り終えたら、これらの端材を保存した材料に加え、使った手持ちの原材を差し引きます。
        }
    }
offcuts-booked = この案件の分の在庫を更新しました（入庫{ $added }、出庫{ $taken }）。
offcuts-booked-earlier = 在庫はこの案件の以前の木取りで更新済みです。この木取りで更新するには、先に元に戻してください。
offcuts-used-since = 元に戻せません。端材のうち{ $count }点が、保存した在庫にもうありません。
owned-missing = この木取りで使う手持ちの原材{ $count }点が保存した在庫になかったため、差し引けませんでした。

## The page: at the saw, on paper and as files

workshop = 手順どおりに切る
workshop-progress = カット済み { $finished }/{ $all }
step-place =
    手順 { $step }/{ $steps }{ $copies ->
        [1] {""}
       *[other] {" "}· 原材 { $copy }/{ $copies }
    }
step-done = 完了
step-back = 戻る
next-pattern = 次のパターン
pattern-finished = このパターンは切り終わりました。
plan-finished = すべて切り終わりました。
tick-pattern =
    { $count ->
        [1] このパターン全体を完了にする
       *[other] { $count }点すべてを完了にする（重ね切りなど）
    }
output = 印刷・ラベル・ファイル
print-text = 購入リストと合計に続けて、各パターンを印刷します。PDFにするには、プリンターでPDFを選んでください。
with-steps = カット手順を含める
print-plan = 木取りを印刷
nothing-to-print = 現在の注文に対する木取りがありません。
labels = ラベル
labels-text = 部材と端材に1枚ずつ、カット順に計{ $count }枚です。倍率100%、余白なしで印刷してください。
labels-many = 一度に印刷するラベルは{ $most }枚です。
labels-first = 開始ラベル番号
labels-used = 使用済みの枚数
label-sheet = ラベル用紙
print-labels = ラベルを印刷
labels-sent = ラベルを印刷ダイアログに送りました。
files = ファイル
file-xlsx = リストとカット（表計算ソフト用）
file-csv = 購入リスト、部材、端材
file-dxf = 原寸（CAD・CAM用）
file-svg = 木取り図の画像
file-json = 木取り（プログラム用）
file-text = 木取り（メッセージ用）
plan-file-name = { $job } 木取り.{ $ending }
exporting = 処理中…
exported = { $name }をダウンロードしました。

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
adviser-owned = すべて購入する前提の提案のため、現在の木取りの手持ちの原材も購入分として数えます。
adviser-over-one = 長さが1種類の場合の最良より{ $percent }%少なく済みます。
adviser-at-end = これは範囲の端の値です。ほかの長さも入手できる場合は、範囲を広げてみてください。
adviser-priced = 金額は、購入する最初の原材の価格をもとに、使用量に比例して計算しています。
adviser-present-short = 現在の原材ではこのロットを切り出せないため、比較できません。
adviser-adopt = この長さを使う
