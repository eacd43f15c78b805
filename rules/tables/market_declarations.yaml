# yaml-language-server: $schema=../../schemas/table.schema.json
table: market_declarations
means: What the ISO declared and reported about one suspension, or one state of limited operations, in price_overrides.
label: "declaration of {override} from {declared_at}"
key: [override, declared_at]
dated by: declared_at
columns:
  override: {type: code, codes: [market_suspension, limited_operations], example: market_suspension}
  declared_at:
    type: time
    whole minutes: "yes"
    means: "The state's first minute, as in price_overrides."
    example: 2024-06-03 14:20
  ground:
    type: code
    codes: [tools_unavailable, evacuation, blackout, islanding, merit_order_unusable, backup_centre_unusable, other]
    means: Why the ISO invoked the state.
    example: blackout
  issued_at: {type: time, means: When the declaration went out., example: 2024-06-03 14:20}
  approved_at: {type: time, means: When the chief executive or a designee approved a suspension., blank: not approved}
  method:
    type: code
    codes: [website, dispatch_system, telephone_and_writing, telephone_only, other]
    means: How it went out. The event log counts as the website. Of several methods, give the earliest in this list.
    example: website
  stated_reasons: {type: text, means: The reasons that it gave., blank: none given, example: Loss of supply}
  stated_start: {type: time, means: The start that it gave., blank: none given, example: 2024-06-03 14:20}
  estimated_end: {type: time, means: The end that it expected., blank: none given, example: 2024-06-03 18:00}
  end_method:
    type: code
    codes: [website, dispatch_system, telephone_and_writing, telephone_only, other]
    means: How the declaration that ended the state went out.
    blank: there was none
    example: website
  stated_resumption:
    type: time
    means: When that one said ordinary operations would resume.
    blank: none given
    example: 2024-06-03 14:40
  preliminary_report_on: {type: date, optional: "yes", means: When it was put on the website., blank: not published}
  summarises_causes: {type: yes/no, optional: "yes", means: Whether the preliminary report says what led to it.}
  final_report_on: {type: date, optional: "yes", means: When it was put on the website., blank: not published}
  details_markets: {type: yes/no, optional: "yes", means: Whether the final report says how the suspension was run.}
  details_system: {type: yes/no, optional: "yes", means: Whether it says how the electric system was run.}
  details_recovery: {type: yes/no, optional: "yes", means: Whether it says what was done to bring the markets back.}
