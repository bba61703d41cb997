<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <harvesting>
    <add>Add a source</add>
    <none>There are no sources yet</none>
    <source>Source</source>
    <all>Choose all</all>
    <chosen>With those ticked:</chosen>
    <lastRun>Latest run</lastRun>
    <schedule>Schedule</schedule>
    <active>Active</active>
    <inactive>Inactive</inactive>
    <run>Run now</run>
    <dryRun>Dry run</dryRun>
    <dryRunHelp>A dry run changes nothing. It shows what a real run would do.</dryRunHelp>
    <stop>Stop</stop>
    <activate>Activate</activate>
    <deactivate>Deactivate</deactivate>
    <refresh>Refresh</refresh>
    <never>Not run yet</never>
    <neverHelp>Run it now, or activate it so that it runs on its schedule.</neverHelp>
    <utc>{0} UTC</utc>
    <progress>{0} so far</progress>
    <progressOf>{0} of {1}</progressOf>
    <failed>The run failed.</failed>
    <attention>Sources that need your attention</attention>
    <removeChosen>Remove the ticked sources, with all their records and reports?</removeChosen>
    <removeOne>Remove “{0}”, with its reports and its records ({1})?</removeOne>
    <held>Removals that wait for you: {0}</held>
    <heldHelp>The source no longer lists these records, but that may be a fault there. They stay until you confirm.</heldHelp>
    <heldList>Which records</heldList>
    <confirm>Confirm the removals</confirm>
    <confirmQuestion>Remove these records ({0})? They can be restored later.</confirmQuestion>
    <report>Report of the run</report>
    <chart>Records in each run</chart>
    <runs>Past runs</runs>
    <began>Started</began>
    <result>Result</result>
    <csv>Download as CSV</csv>
    <removedRecords>Removed records</removedRecords>
    <noneRemoved>This source has no removed records.</noneRemoved>
    <local>Restore as this site’s own records</local>
    <localHelp>Otherwise they return to the source, and follow it again.</localHelp>
    <restoreChosen>Restore those ticked</restoreChosen>
    <restoreAll>Restore all</restoreAll>
  </harvesting>
  <status>
    <queued>Waiting</queued>
    <running>Running</running>
    <ok>Succeeded</ok>
    <partial>Some failed</partial>
    <held>Removals held</held>
    <failed>Failed</failed>
    <stopped>Stopped</stopped>
    <interrupted>Interrupted</interrupted>
  </status>
  <outcome>
    <total>Listed</total>
    <added>Added</added>
    <updated>Updated</updated>
    <unchanged>Unchanged</unchanged>
    <removed>Removed</removed>
    <failures>Failures</failures>
    <unknownSchema>Unknown standard</unknownSchema>
    <unretrievable>Not fetched</unretrievable>
    <badFormat>Unreadable</badFormat>
    <doesNotValidate>Not valid</doesNotValidate>
    <duplicate>Duplicate</duplicate>
    <skipped>Skipped</skipped>
    <held>Held</held>
    <warning>Warning</warning>
  </outcome>
  <done>
    <activated>Sources activated: {0}.</activated>
    <deactivated>Sources deactivated: {0}.</deactivated>
    <started>Runs started: {0}.</started>
    <stopped>Runs stopped: {0}.</stopped>
    <sourcesRemoved>Sources removed: {0}.</sourcesRemoved>
    <confirmed>Records removed: {0}.</confirmed>
    <restored>Records restored: {0}.</restored>
    <notRestored>All were restored but those below ({0}). Restore one alone to learn why.</notRestored>
    <noneChosen>Tick at least one source first.</noneChosen>
  </done>
</strings>
