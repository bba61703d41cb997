<?xml version="1.0" encoding="UTF-8"?>
<!-- A model-made translation. -->
<strings>
  <tab>
    <home>Datensätze</home>
    <create>Neuer Datensatz</create>
    <import>Importieren</import>
    <selection>Auswahl</selection>
    <deleted>Gelöscht</deleted>
    <form>Formular</form>
    <xml>XML</xml>
    <files>Dateien</files>
    <privileges>Freigabe</privileges>
    <history>Verlauf</history>
  </tab>
  <scope>
    <mine>Meine eigenen Datensätze</mine>
    <editable>Alle, die ich bearbeiten darf</editable>
    <templates>Vorlagen</templates>
  </scope>
  <list>
    <words>Suchwörter</words>
    <show>Anzuzeigende Datensätze</show>
    <one>{0} Datensatz</one>
    <many>{0} Datensätze</many>
    <none>Hier gibt es keine Datensätze</none>
    <start>Mit einer Vorlage beginnen</start>
    <select>Angekreuzte auswählen</select>
    <selectAll>Alle auswählen</selectAll>
    <untitled>Datensatz ohne Titel</untitled>
    <public>Öffentlich</public>
    <private>Nicht öffentlich</private>
    <template>Vorlage</template>
    <harvested>Geerntet</harvested>
    <deleted>Gelöscht</deleted>
    <by>von {0}</by>
  </list>
  <head>
    <view>Ansehen</view>
    <copy>Kopie anlegen</copy>
    <delete>Löschen</delete>
    <askDelete>Diesen Datensatz löschen? Sie können ihn aus der Liste der gelöschten Datensätze wiederherstellen.</askDelete>
    <harvested>Dieser Datensatz ist geerntet. Um den Inhalt zu ändern, bearbeiten Sie ihn an der Quelle oder legen Sie eine Kopie an.</harvested>
    <lapsed>Nichts wurde gespeichert: Ihre Anmeldung ist abgelaufen oder der Katalog ist nicht erreichbar. Lassen Sie diese Seite offen, melden Sie sich in einem neuen Tab an und speichern Sie erneut.</lapsed>
  </head>
  <create>
    <choose>Wählen Sie eine Vorlage</choose>
    <group>Eigentümergruppe</group>
    <groupHelp>Ihre Prüfer können den Datensatz bearbeiten und veröffentlichen.</groupHelp>
    <submit>Datensatz anlegen</submit>
    <about>Ein neuer Datensatz ist nicht öffentlich. Wenn er fertig ist, legen Sie unter Freigabe fest, wer ihn sehen darf.</about>
    <shipped>Diese Website hat keine eigenen Vorlagen für Sie, daher sehen Sie die Standardvorlagen.</shipped>
    <load>Zum Anpassen in die Website übernehmen</load>
  </create>
  <import>
    <about>XML-Datensätze, MEF-Dateien oder ZIP-Archive mit XML-Datensätzen. Eine MEF-Datei bringt eigene Rechte, Kategorien und Dateien mit.</about>
    <submit>Dateien importieren</submit>
    <category>Kategorie</category>
    <none value="">Keine</none>
    <ifTaken>Falls der Datensatz schon vorhanden ist</ifTaken>
    <more>Weitere Optionen</more>
    <kind>Importieren als</kind>
    <stylesheet>Umwandlung</stylesheet>
    <validate>Ungültige Datensätze ablehnen</validate>
    <askOverwrite>Datensätze mit derselben Kennung ersetzen? Ihre jetzigen Versionen bleiben im Verlauf.</askOverwrite>
    <overwrite>Importieren und ersetzen</overwrite>
    <counts>Importiert: {0}. Fehlgeschlagen: {1}.</counts>
    <select>Importierte Datensätze auswählen</select>
    <taken>Ein Datensatz mit der Kennung „{0}“ ist schon vorhanden. Wählen Sie, ihn zu ersetzen oder eine Kopie hinzuzufügen.</taken>
  </import>
  <uuidAction>
    <nothing>Unverändert lassen</nothing>
    <overwrite>Ersetzen</overwrite>
    <generateUUID>Kopie hinzufügen (immer neue Kennungen)</generateUUID>
  </uuidAction>
  <isTemplate>
    <n>Datensätze</n>
    <y>Vorlagen</y>
  </isTemplate>
  <outcome>
    <added>Hinzugefügt</added>
    <updated>Ersetzt</updated>
    <unchanged>Unverändert</unchanged>
    <failed>Fehlgeschlagen</failed>
  </outcome>
  <edit>
    <description>Beschreibung</description>
    <extent>Ort und Zeit</extent>
    <access>Kontakte und Zugang</access>
    <origin>Herkunft</origin>
    <rest>Der Rest des Dokuments bleibt unverändert.</rest>
    <noForm>Für diese Art von Datensatz gibt es kein Formular. Bearbeiten Sie stattdessen das XML.</noForm>
    <tooLong>Es sind {0}, zu viele für ein Formular. Bearbeiten Sie sie im XML.</tooLong>
    <dateForm>JJJJ-MM-TT</dateForm>
  </edit>
  <field>
    <title>Titel</title>
    <abstract>Zusammenfassung</abstract>
    <keywords>Schlagwörter</keywords>
    <topics>Themen</topics>
    <boxes>Abgedecktes Gebiet</boxes>
    <periods>Abgedeckter Zeitraum</periods>
    <created>Erstellungsdatum</created>
    <published>Veröffentlichungsdatum</published>
    <revised>Überarbeitungsdatum</revised>
    <contacts>Kontakte</contacts>
    <links>Links</links>
    <formats>Formate</formats>
    <rights>Lizenz und Bedingungen</rights>
    <lineage>Entstehung</lineage>
    <parent>Übergeordneter Datensatz</parent>
  </field>
  <hint>
    <keywords>Eines pro Zeile.</keywords>
    <formats>Eines pro Zeile.</formats>
    <boxes>In Dezimalgrad. Westlich von Greenwich und südlich des Äquators sind die Werte negativ.</boxes>
    <periods>Ein Jahr oder ein Monat genügt. Lassen Sie das Ende leer, wenn der Zeitraum andauert.</periods>
    <lineage>Woher die Daten stammen und wie sie entstanden sind.</lineage>
    <parent>Die Kennung der Serie, zu der er gehört.</parent>
  </hint>
  <cell>
    <west>West</west>
    <south>Süd</south>
    <east>Ost</east>
    <north>Nord</north>
    <begin>Beginn</begin>
    <end>Ende</end>
    <organisation>Organisation</organisation>
    <name>Name</name>
    <email>E-Mail</email>
    <role>Rolle</role>
    <url>Adresse</url>
    <protocol>Protokoll</protocol>
    <description>Beschreibung</description>
    <text>Lizenz oder Bedingung</text>
  </cell>
  <add>
    <boxes>Gebiet hinzufügen</boxes>
    <region>Benannte Region hinzufügen…</region>
    <periods>Zeitraum hinzufügen</periods>
    <contacts>Kontakt hinzufügen</contacts>
    <links>Link hinzufügen</links>
    <rights>Bedingung hinzufügen</rights>
  </add>
  <problem>
    <date>Schreiben Sie ein Datum wie 2024-01-31, 2024-01 oder 2024.</date>
    <order>Das Ende liegt vor dem Beginn.</order>
    <longitude>Schreiben Sie eine Zahl von -180 bis 180.</longitude>
    <latitude>Schreiben Sie eine Zahl von -90 bis 90.</latitude>
    <upsideDown>Nord darf nicht unter Süd liegen. Schreiben Sie südlich des Äquators ein Minuszeichen.</upsideDown>
    <nameless>Geben Sie eine Organisation oder einen Namen an.</nameless>
  </problem>
  <clash>
    <who>Während Ihrer Bearbeitung hat {0} diesen Datensatz gespeichert.</who>
    <form>Ihre Änderungen sind noch nicht gespeichert. Das Formular enthält sie jetzt zusammen mit den anderen: Prüfen Sie es und speichern Sie erneut.</form>
    <xml>Ihr Text steht unten und ist noch nicht gespeichert. Erneutes Speichern ersetzt die andere Version; übernehmen Sie daher zuerst, was Sie davon behalten möchten.</xml>
    <theirs>Was geändert wurde</theirs>
    <contested>Sie haben dies beide geändert. Beim Speichern gilt Ihre Fassung.</contested>
    <typed>Ihr Text konnte nicht gespeichert werden. Kopieren Sie ihn, bevor Sie diese Seite verlassen.</typed>
  </clash>
  <source>
    <label>Das XML des Datensatzes</label>
    <check>Prüfen</check>
    <indent>Einrücken</indent>
    <unsaved>Noch nicht gespeichert</unsaved>
    <line>Zeile {0}</line>
  </source>
  <validation>
    <valid>Das Dokument ist nach seinem Standard gültig.</valid>
    <invalid>Abweichungen vom Standard: {0}. Der Datensatz lässt sich trotzdem speichern.</invalid>
    <not-validated>Nicht geprüft: Für diese Art von Datensatz gibt es hier kein XML-Schema.</not-validated>
    <unreadable>Dies lässt sich nicht als Datensatz lesen und erst nach einer Korrektur speichern.</unreadable>
  </validation>
  <files>
    <add>Dateien hinzufügen</add>
    <about>Daten, Dokumente oder Bilder jeder Art.</about>
    <drop>Dateien hier ablegen</drop>
    <choose>Zu sendende Dateien</choose>
    <sending>Wird gesendet</sending>
    <upload>Hochladen</upload>
    <access>Wer sie erhalten darf</access>
    <link>Einen Download-Link in den Datensatz schreiben</link>
    <overwrite>Gleichnamige Dateien ersetzen</overwrite>
    <askRemove>„{0}“ aus dem Datensatz entfernen? Die Datei bleibt im Verlauf.</askRemove>
    <thumbnail>Vorschaubild</thumbnail>
    <remote>Der Datensatz nennt ein Bild, das anderswo liegt.</remote>
    <image>Bild</image>
    <imageHelp>PNG, JPEG, GIF, WebP, BMP oder TIFF. Es wird für Sie verkleinert.</imageHelp>
    <setThumbnail>Dieses Bild verwenden</setThumbnail>
    <askUnset>Das Vorschaubild entfernen? Es bleibt im Verlauf.</askUnset>
  </files>
  <access>
    <private>Wer herunterladen darf</private>
    <public>Alle, die ansehen dürfen</public>
  </access>
  <sharing>
    <privileges>Rechte</privileges>
    <categories>Kategorien</categories>
    <group>Gruppe</group>
    <about>Ein Datensatz ist öffentlich, wenn Alle ihn ansehen dürfen. Melden schreibt der Gruppe nach einem Download. Karte bietet die interaktive Karte an. Empfehlen zeigt den Datensatz auf der Startseite.</about>
    <locked>Nur ein Prüfer kann die ersten drei Zeilen ändern. Bitten Sie einen aus der Gruppe des Datensatzes, ihn zu veröffentlichen.</locked>
    <unseen>Gruppen, denen Sie nicht angehören und die ihre Rechte behalten: {0}.</unseen>
    <ownersOnly>Nur die Eigentümer des Datensatzes können seine Rechte ändern.</ownersOnly>
  </sharing>
  <operation>
    <view>Ansehen</view>
    <download>Herunterladen</download>
    <editing>Bearbeiten</editing>
    <notify>Melden</notify>
    <dynamic>Karte</dynamic>
    <featured>Empfehlen</featured>
  </operation>
  <reserved>
    <all>Alle</all>
    <intranet>Intranet</intranet>
    <guest>Angemeldete Benutzer</guest>
  </reserved>
  <history>
    <versions>Versionen</versions>
    <version>Version {0}</version>
    <current>Aktuell</current>
    <differences>Unterschiede</differences>
    <from>Von Version</from>
    <to>Zu Version</to>
    <compare>Vergleichen</compare>
    <same>Die beiden Dokumente sind gleich.</same>
    <onlyOne>Dieser Datensatz hat bisher nur eine Version.</onlyOne>
    <leftOut>Weitere, nicht gezeigte Zeilen: {0}.</leftOut>
    <restore>Wiederherstellen</restore>
    <restoreLocal>Als eigenen wiederherstellen</restoreLocal>
    <askRestore>Version {0} zur aktuellen machen? Die jetzige Version bleibt im Verlauf.</askRestore>
    <aboutDeleted>Ein gelöschter Datensatz lässt sich mit seinen Rechten, Kategorien und Dateien wiederherstellen.</aboutDeleted>
    <noneDeleted>Es gibt keine gelöschten Datensätze</noneDeleted>
  </history>
  <fileChange>
    <added>Datei hinzugefügt: {0}</added>
    <removed>Datei entfernt: {0}</removed>
  </fileChange>
  <bulk>
    <none>Nichts ist ausgewählt</none>
    <how>Kreuzen Sie Datensätze in Ihrer Liste oder in Suchergebnissen an, um sie gemeinsam zu exportieren, freizugeben oder zu löschen.</how>
    <clear>Auswahl aufheben</clear>
    <drop>Aus der Auswahl nehmen</drop>
    <actions>Für alle zusammen</actions>
    <export>Exportieren</export>
    <include>Inhalt</include>
    <download>Als MEF herunterladen</download>
    <mode>Was geschehen soll</mode>
    <owner>Eigentümer</owner>
    <giveTo>Datensätze übergeben an</giveTo>
    <apply>Anwenden</apply>
    <askApply>Diese Änderung auf die Auswahl ({0}) anwenden?</askApply>
    <delete>Ausgewählte Datensätze löschen</delete>
    <askDelete>{0} löschen? Gelöschte Datensätze lassen sich wiederherstellen.</askDelete>
    <skipped>Mangels Berechtigung unveränderte Datensätze: {0}.</skipped>
  </bulk>
  <mode>
    <add>Angekreuztes hinzufügen</add>
    <remove>Angekreuztes entfernen</remove>
    <replace>Genau das Angekreuzte festlegen</replace>
  </mode>
  <mefFormat>
    <full>Datensätze mit allen Dateien</full>
    <partial>Datensätze mit ihren öffentlichen Dateien</partial>
    <simple>Nur die Datensätze</simple>
  </mefFormat>
  <done>
    <unchanged>Nichts wurde geändert, daher gibt es keine neue Version.</unchanged>
    <fitted>Ihre Änderungen wurden gespeichert. Einige Werte wurden an den Standard angepasst; bitte prüfen Sie sie.</fitted>
    <trimmed>Ihre Änderungen wurden gespeichert. Angaben, die das Formular nicht zeigt, etwa ein Link oder eine Übersetzung, sind mit einem geänderten oder entfernten Wert entfallen. Der Verlauf enthält sie noch.</trimmed>
    <recordCreated>Der Datensatz wurde angelegt. Er ist noch nicht öffentlich.</recordCreated>
    <recordDeleted>Der Datensatz wurde gelöscht.</recordDeleted>
    <recordRestored>Der Datensatz wurde wiederhergestellt.</recordRestored>
    <versionRestored>Version {0} wurde als neue Version wiederhergestellt.</versionRestored>
    <templatesLoaded>Hinzugefügte Vorlagen: {0}.</templatesLoaded>
    <filesAdded>Hinzugefügte Dateien: {0}.</filesAdded>
    <fileRemoved>Die Datei wurde entfernt.</fileRemoved>
    <thumbnailSet>Das Vorschaubild wurde gespeichert.</thumbnailSet>
    <thumbnailRemoved>Das Vorschaubild wurde entfernt.</thumbnailRemoved>
    <recordsChanged>Geänderte Datensätze: {0}.</recordsChanged>
    <recordsDeleted>Gelöschte Datensätze: {0}.</recordsDeleted>
  </done>
  <errors>
    <marked-fields>Nichts wurde gespeichert. Korrigieren Sie die markierten Felder und speichern Sie erneut.</marked-fields>
    <file-taken>Der Datensatz hat schon eine Datei dieses Namens. Kreuzen Sie das Ersetzen an und senden Sie sie erneut.</file-taken>
    <selection-changed>Nichts wurde ausgeführt, weil sich die Auswahl geändert hat. Prüfen Sie sie und versuchen Sie es erneut.</selection-changed>
  </errors>
</strings>
