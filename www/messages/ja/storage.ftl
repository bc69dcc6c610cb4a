### Machine-made translation of en/storage.ftl.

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

## Kept plans and their ticks

plan-refused = この案件に保持されていた木取りは、Kerfwiseの検査に通らなかったため表示しません。新しい木取りは、印刷やカット済みのものと合わないことがあります。以前の木取りは、削除するまで保存されます。
refusal-reason = 検査の結果（英語）
save-refused-plan = ファイルに保存
delete-refused-plan = 削除
refused-plan-file = { $job } 以前の木取り
refused-plan-deleted = 以前の木取りを削除しました。
step-partly-done = この{ $all }回のうち{ $made }回はカット済みです。

## A lost connection to the database

storage-lost = ブラウザーの保存領域が応答しないため、現在は案件の保存も読み込みもできません。Kerfwiseは再試行を続けます。通常はページを再読み込みすると直ります。
reload-page = ページを再読み込み
reload-would-lose = 再読み込みすると最新の変更が失われます。先にファイルに保存してから、ブラウザーで再読み込みしてください。

## Backups

storage-expires = 案件と材料はこのブラウザーにだけ保存されており、7日間アクセスがないと削除されることがあります。バックアップを保存してください。ホーム画面やDockに追加したKerfwiseは削除されません。ブラウザーの共有メニューから追加し、そこでバックアップを復元してください。
storage-evictable = 案件と材料はこのブラウザーにだけ保存されており、ディスクの空きが少ないときやプライベートウィンドウを閉じたときに削除されることがあります。バックアップを保存し、ときどき「案件」から作り直してください。
backup = バックアップ
backup-text = 案件、木取り、作業の進み具合、材料、端材、設定をすべて1つのファイルに保存します。復元すると今の内容に追加され、何も失われません。
back-up = すべてバックアップ
restore-backup = バックアップを復元
backup-file = Kerfwiseバックアップ { $date }
backup-may-be-partial = このバックアップには、このタブにある内容だけが入っています。ブラウザーの保存領域から読み込めなかった案件は含まれないため、以前のバックアップも残してください。
backup-restored = バックアップから復元しました：{ $list }。
restored-jobs = 案件{ $count }件
restored-materials = 材料{ $count }件
restored-settings = 設定
backup-has-nothing-new = このバックアップの内容はすべて保存済みです。
both-versions-kept = うち{ $count }件は別の版がありました。両方を残し、古いほうの名前に日時を付けました。
version-of = { $name }（{ $date }時点）
settings-not-restored = このブラウザーでは設定を保存できませんでした。
damaged-backup = バックアップが壊れているか途中で切れているため、何も復元していません（{ $detail }）。
backup-not-here = これはバックアップです。Kerfwise本体のページでのみ復元できます。
backup-needs-storage = ブラウザーの保存領域が応答するまで、バックアップは復元できません。先にページを再読み込みしてください。
