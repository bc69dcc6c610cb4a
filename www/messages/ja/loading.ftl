### Machine-made translation of en/loading.ftl.

## What the scripts say while the planner loads, or cannot

update-ready = Kerfwiseの新しいバージョンがあります。案件はそのまま残ります。
update-now = 今すぐ更新
load-failed = 木取りツールを読み込めませんでした。接続を確認してください。
catalogue-failed = ショップのカタログを読み込めませんでした。
try-again = 再試行
