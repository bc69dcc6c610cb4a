### Machine-made translation of en/page.ftl.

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
