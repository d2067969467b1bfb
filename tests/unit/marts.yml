version: 2

anchors:
  - &seven_items
    input: ref('abcd__published_decisions')
    format: csv
    rows: |
      measure_value,segment,is_current
      50,in_line,true
      20,in_line,true
      10,in_line,true
      10,in_line,true
      6,in_line,true
      4,in_line,true
      0,in_line,true

unit_tests:
  - name: each_class_is_explained
    description: A share is rounded away from its threshold, even where a float could not tell it from that.
    model: abcd__published_decisions
    given:
      - input: ref('abcd__published_runs')
        format: csv
        rows: |
          run_id,measure,demote_after,pass_mode
          r,revenue,2,top_up
          reranked,gross_profit,1,rerank
      - input: ref('int_abcd__partitions')
        format: csv
        rows: |
          run_id,pass_number,segment
          r,1,in_line
          reranked,1,in_line
          reranked,1,new
      - input: ref('int_abcd__decisions')
        format: csv
        rows: |
          run_id,segment,abcd_class,computed_class,reason,a_pass,group_name,value_ahead,group_total,hhi,base_threshold,threshold_applied,cycles_lower,override_reason
          r,in_line,A,A,a_pass,unconstrained,,24999999999999.9999,100000000000000,,0.25,0.25,0,
          r,in_line,A,A,a_pass,brand,Wee,0,40,5312.5,0.25,0.55,0,
          r,in_line,A,A,a_pass,category,two,10,120,700,0.25,0.25,0,
          r,new,A,A,a_pass,unconstrained,,30,100,,0.25,0.4,0,
          reranked,in_line,A,A,a_pass,brand,Wee,8,40,700,0.25,0.25,0,
          reranked,new,B,B,remainder,,new,0,100,,0.65,0.533333,0,
          r,in_line,C,C,remainder,,new and in_line,64,100,,0.95,0.933333,0,
          r,promotional,D,D,remainder,,promotional,350,360,,0.95,0.933333,0,
          r,in_line,D,D,remainder,,new and in_line,9993,10000,,0.95,0.933333,0,
          r,in_line,A,D,held,,,,,,,,1,
          r,in_line,A,D,override,,,,,,,,0,Key account
          unpublished,in_line,A,A,a_pass,,,,,,,,0,
    expect:
      rows:
        - explanation: "A in the unconstrained pass: 24.9% of all in-line revenue ranks ahead of it, under its 25% threshold."
        - explanation: >-
            A in the brand pass: A's held 0.0% of Wee's revenue before it was added, under the 55% that Wee needs (raised from 25%, H = 5,313).
        - explanation: "A in the category pass: A's held 8.3% of two's revenue before it was added, under the 25% that two needs."
        - explanation: "A in the unconstrained pass: 30.0% of all new revenue ranks ahead of it, under its 40% threshold (solved for productivity)."
        - explanation: "A in the brand pass: 20.0% of Wee's in-line gross profit ranks ahead of it, under its 25% threshold."
        - explanation: "B: 0.0% of the new gross profit left after the A's ranks ahead of it, under the 53.33% threshold for B."
        - explanation: "C: 64.0% of the revenue left after the A's ranks ahead of it, under the 93.33% threshold for C."
        - explanation: "D: 97.3% of the promotional units left after the A's ranks ahead of it, at or past the 93.33% threshold for C."
        - explanation: "D: over 99.9% of the revenue left after the A's ranks ahead of it, at or past the 93.33% threshold for C."
        - explanation: "A held, in cycle 1 of the 2 that a demotion takes; computed D: it has no positive revenue in the horizon."
        - explanation: "A by override (Key account); computed D: it has no positive revenue in the horizon."

  - name: the_summary_is_of_the_current_run_and_of_positive_values
    model: abcd__class_summary
    given:
      - input: ref('abcd__published_decisions')
        format: csv
        rows: |
          segment,abcd_class,measure_value,is_current
          in_line,A,60,true
          in_line,A,15,true
          in_line,D,25,true
          in_line,D,-500,true
          new,A,7,true
          new,A,900,false
    expect:
      format: csv
      rows: |
        segment,abcd_class,item_count,measure_value,item_share,value_share,productivity
        in_line,A,2,75,0.5,0.75,37.5
        in_line,D,2,25,0.5,0.25,12.5
        new,A,1,7,1,1,7

  - name: the_ignored_columns_are_those_with_two_to_twelve_values
    model: abcd__ignored_columns
    given:
      - input: ref('stg_abcd__splits')
        format: csv
        rows: |
          header,value_count,setting
          One,1,
          Two,2,
          Twelve,12,
          Thirteen,13,
          Filtered,2,abcd_filter
    expect:
      rows: [{header: Two}, {header: Twelve}]

  - name: classic_cuts_by_share_of_value
    model: abcd__classic
    overrides: {vars: {abcd_classic: {by: value_share, limits: [0.75, 0.95]}}}
    given: [*seven_items]
    expect:
      format: csv
      rows: |
        measure_value,classic_class
        50,A
        20,A
        10,A
        10,A
        6,B
        4,C
        0,C

  - name: classic_pushes_a_straddling_value_down
    model: abcd__classic
    overrides: {vars: {abcd_classic: {by: value_share, limits: [0.75, 0.95], straddler: down}}}
    given: [*seven_items]
    expect:
      format: csv
      rows: |
        measure_value,classic_class
        50,A
        20,A
        10,B
        10,B
        6,C
        4,C
        0,C

  - name: classic_cuts_by_count
    model: abcd__classic
    overrides: {vars: {abcd_classic: {by: item_count, limits: [1, 3]}}}
    given: [*seven_items]
    expect:
      format: csv
      rows: |
        measure_value,classic_class
        50,A
        20,B
        10,B
        10,B
        6,C
        4,C
        0,C

  - name: classic_pushes_straddling_ties_down
    model: abcd__classic
    overrides: {vars: {abcd_classic: {by: item_count, limits: [1, 3], straddler: down}}}
    given: [*seven_items]
    expect:
      format: csv
      rows: |
        measure_value,classic_class
        50,A
        20,B
        10,C
        10,C
        6,C
        4,C
        0,C

  - name: classic_cuts_by_share_of_items
    model: abcd__classic
    overrides: {vars: {abcd_classic: {by: item_share, limits: [0.2, 0.5]}}}
    given: [*seven_items]
    expect:
      format: csv
      rows: |
        measure_value,classic_class
        50,A
        20,A
        10,B
        10,B
        6,C
        4,C
        0,C

  - name: classic_cuts_by_amount
    model: abcd__classic
    overrides: {vars: {abcd_classic: {by: amount, limits: [20, 6]}}}
    given: [*seven_items]
    expect:
      format: csv
      rows: |
        measure_value,classic_class
        50,A
        20,A
        10,B
        10,B
        6,B
        4,C
        0,C

  - name: classic_has_two_classes_with_one_limit
    model: abcd__classic
    overrides: {vars: {abcd_classic: {by: item_share, limits: [0.5], straddler: down}}}
    given: [*seven_items]
    expect:
      format: csv
      rows: |
        measure_value,classic_class
        50,A
        20,A
        10,B
        10,B
        6,B
        4,B
        0,B

  - name: classic_has_ten_classes_with_nine_limits
    model: abcd__classic
    overrides: {vars: {abcd_classic: {limits: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]}}}
    given: [*seven_items]
    expect:
      format: csv
      rows: |
        measure_value,classic_class
        50,A
        20,F
        10,H
        10,H
        6,J
        4,J
        0,J
