-- The history tables of format 2, on DuckDB.

CREATE TABLE abcd__runs(publication_number INTEGER, as_of_date DATE, published_at TIMESTAMP, is_backfill BOOLEAN, is_demo BOOLEAN, package_version VARCHAR, method_version INTEGER, dbt_version VARCHAR, invocation_id VARCHAR, measure VARCHAR, demote_after INTEGER, settings VARCHAR, previous_run_id VARCHAR, input_fingerprint VARCHAR, forecast_row_count BIGINT, item_list_row_count BIGINT, override_count BIGINT, item_count BIGINT, valued_item_count BIGINT, item_location_count BIGINT, total_value DECIMAL(20,4), promotional_units DECIMAL(20,4), receipt_id VARCHAR, is_deferred BOOLEAN, run_id VARCHAR);
INSERT INTO abcd__runs VALUES
  (1, '2027-01-01', '2026-12-20 20:12:59', false, false, '1.0.0', 1, '1.11.16', '015302fe-65e8-46b4-8423-fb563b2d87c4', 'revenue', 3, '{"as_of": "2027-01-01", "concentration_bands": [{"min_hhi": "2500.0000", "threshold_a": "0.5500"}, {"min_hhi": "800.0000", "threshold_a": "0.4000"}], "demote_after": 3, "horizon_months": 12, "is_demo": false, "local": true, "measure": "revenue", "method_version": 1, "new_item_months": 12, "pass_mode": "top_up", "passes": [{"adjust_for_concentration": false, "by": [], "min_share": "0.0000", "name": "unconstrained", "number": 1, "threshold_a": "0.2500"}, {"adjust_for_concentration": true, "by": ["brand"], "min_share": "0.0000", "name": "brand", "number": 2, "threshold_a": "0.2500"}, {"adjust_for_concentration": true, "by": ["category"], "min_share": "0.0000", "name": "category", "number": 3, "threshold_a": "0.2500"}], "remainder_by_segment": false, "solve_first_pass": true, "threshold_a": "0.2500", "threshold_b": "0.6500", "threshold_c": "0.9500", "xyz_limits": ["0.5000", "1.0000"]}', null, '92795a3d6e40349ca59850b64fc4fa1d', 4, 0, 0, 4, 4, 4, 1000.0000, 0.0000, 'ce257c61ab024062', false, '826e3b6643fecb81'),
  (2, '2027-02-01', '2026-12-20 20:13:35', false, false, '1.0.0', 1, '1.11.16', 'e2a47200-2090-4467-954a-b6d7faf30ea9', 'revenue', 3, '{"as_of": "2027-02-01", "concentration_bands": [{"min_hhi": "2500.0000", "threshold_a": "0.5500"}, {"min_hhi": "800.0000", "threshold_a": "0.4000"}], "demote_after": 3, "horizon_months": 12, "is_demo": false, "local": true, "measure": "revenue", "method_version": 1, "new_item_months": 12, "pass_mode": "top_up", "passes": [{"adjust_for_concentration": false, "by": [], "min_share": "0.0000", "name": "unconstrained", "number": 1, "threshold_a": "0.2500"}, {"adjust_for_concentration": true, "by": ["brand"], "min_share": "0.0000", "name": "brand", "number": 2, "threshold_a": "0.2500"}, {"adjust_for_concentration": true, "by": ["category"], "min_share": "0.0000", "name": "category", "number": 3, "threshold_a": "0.2500"}], "remainder_by_segment": false, "solve_first_pass": true, "threshold_a": "0.2500", "threshold_b": "0.6500", "threshold_c": "0.9500", "xyz_limits": ["0.5000", "1.0000"]}', '826e3b6643fecb81', 'c8dd1aafc70d0b38d6f55688674af0eb', 4, 0, 0, 4, 4, 4, 1000.0000, 0.0000, '9bd9ed0ac58cf380', false, '4d4021dedda8cd45');
CREATE TABLE int_abcd__a_pass_brand(run_id VARCHAR, pass_number INTEGER, "scope" VARCHAR, segment VARCHAR, group_name VARCHAR, item_id VARCHAR, measure_value DECIMAL(18,4), value_ahead DECIMAL(20,4), group_total DECIMAL(20,4), hhi DECIMAL(9,4), threshold_a DECIMAL(9,6));
INSERT INTO int_abcd__a_pass_brand VALUES
  ('4d4021dedda8cd45', 2, '', 'in_line', 'Wee', 'c', 30.0000, 0.0000, 30.0000, 10000.0000, 0.550000),
  ('4d4021dedda8cd45', 2, 'DC', 'in_line', 'Wee', 'c', 30.0000, 0.0000, 30.0000, 10000.0000, 0.550000),
  ('826e3b6643fecb81', 2, '', 'in_line', 'Wee', 'c', 30.0000, 0.0000, 30.0000, 10000.0000, 0.550000),
  ('826e3b6643fecb81', 2, 'DC', 'in_line', 'Wee', 'c', 30.0000, 0.0000, 30.0000, 10000.0000, 0.550000);
CREATE TABLE int_abcd__a_pass_category(run_id VARCHAR, pass_number INTEGER, "scope" VARCHAR, segment VARCHAR, group_name VARCHAR, item_id VARCHAR, measure_value DECIMAL(18,4), value_ahead DECIMAL(20,4), group_total DECIMAL(20,4), hhi DECIMAL(9,4), threshold_a DECIMAL(9,6));
CREATE TABLE int_abcd__a_pass_unconstrained(run_id VARCHAR, pass_number INTEGER, "scope" VARCHAR, segment VARCHAR, group_name VARCHAR, item_id VARCHAR, measure_value DECIMAL(18,4), value_ahead DECIMAL(20,4), group_total DECIMAL(20,4), hhi DECIMAL(9,4), threshold_a DECIMAL(9,6));
INSERT INTO int_abcd__a_pass_unconstrained VALUES
  ('4d4021dedda8cd45', 1, '', 'in_line', '(all)', 'b', 900.0000, 0.0000, 1000.0000, 8138.0000, 0.900000),
  ('4d4021dedda8cd45', 1, 'DC', 'in_line', '(all)', 'b', 900.0000, 0.0000, 1000.0000, 8138.0000, 0.900000),
  ('826e3b6643fecb81', 1, '', 'in_line', '(all)', 'a', 900.0000, 0.0000, 1000.0000, 8138.0000, 0.900000),
  ('826e3b6643fecb81', 1, 'DC', 'in_line', '(all)', 'a', 900.0000, 0.0000, 1000.0000, 8138.0000, 0.900000);
CREATE TABLE int_abcd__decisions(run_id VARCHAR, "scope" VARCHAR, item_id VARCHAR, segment VARCHAR, measure_value DECIMAL(18,4), abcd_class VARCHAR, held_class VARCHAR, computed_class VARCHAR, reason VARCHAR, a_pass VARCHAR, pass_number INTEGER, configured_pass_number INTEGER, group_name VARCHAR, value_ahead DECIMAL(20,4), group_total DECIMAL(20,4), hhi DECIMAL(9,4), base_threshold DECIMAL(9,6), threshold_applied DECIMAL(9,6), previous_class VARCHAR, cycles_lower INTEGER, override_reason VARCHAR, override_approved_by VARCHAR, coefficient_of_variation DECIMAL(9,4), xyz_class VARCHAR, item_name VARCHAR, division VARCHAR, brand VARCHAR, major_category VARCHAR, category VARCHAR, subcategory VARCHAR, application VARCHAR, pass_groups VARCHAR);
INSERT INTO int_abcd__decisions VALUES
  ('4d4021dedda8cd45', '', 'a', 'in_line', 50.0000, 'A', 'A', 'B', 'held', null, null, null, 'new and in_line', 0.0000, 70.0000, null, 0.650000, 0.533333, 'A', 1, null, null, null, null, null, '(none)', 'Big', '(none)', 'Skin', '(none)', '(none)', '(all)	Big	Skin'),
  ('4d4021dedda8cd45', '', 'b', 'in_line', 900.0000, 'A', 'A', 'A', 'a_pass', 'unconstrained', 1, 1, '(all)', 0.0000, 1000.0000, 8138.0000, 0.250000, 0.900000, 'B', 0, null, null, null, null, null, '(none)', 'Big', '(none)', 'Skin', '(none)', '(none)', '(all)	Big	Skin'),
  ('4d4021dedda8cd45', '', 'c', 'in_line', 30.0000, 'A', 'A', 'A', 'a_pass', 'brand', 2, 2, 'Wee', 0.0000, 30.0000, 10000.0000, 0.250000, 0.550000, 'A', 0, null, null, null, null, null, '(none)', 'Wee', '(none)', 'Hair', '(none)', '(none)', '(all)	Wee	Hair'),
  ('4d4021dedda8cd45', '', 'd', 'in_line', 20.0000, 'C', 'C', 'C', 'remainder', null, null, null, 'new and in_line', 50.0000, 70.0000, null, 0.950000, 0.933333, 'C', 0, null, null, null, null, null, '(none)', 'Big', '(none)', 'Skin', '(none)', '(none)', '(all)	Big	Skin'),
  ('4d4021dedda8cd45', 'DC', 'a', 'in_line', 50.0000, 'A', 'A', 'B', 'held', null, null, null, 'new and in_line', 0.0000, 70.0000, null, 0.650000, 0.533333, 'A', 1, null, null, null, null, null, null, null, null, null, null, null, null),
  ('4d4021dedda8cd45', 'DC', 'b', 'in_line', 900.0000, 'A', 'A', 'A', 'a_pass', 'unconstrained', 1, 1, '(all)', 0.0000, 1000.0000, 8138.0000, 0.250000, 0.900000, 'B', 0, null, null, null, null, null, null, null, null, null, null, null, null),
  ('4d4021dedda8cd45', 'DC', 'c', 'in_line', 30.0000, 'A', 'A', 'A', 'a_pass', 'brand', 2, 2, 'Wee', 0.0000, 30.0000, 10000.0000, 0.250000, 0.550000, 'A', 0, null, null, null, null, null, null, null, null, null, null, null, null),
  ('4d4021dedda8cd45', 'DC', 'd', 'in_line', 20.0000, 'C', 'C', 'C', 'remainder', null, null, null, 'new and in_line', 50.0000, 70.0000, null, 0.950000, 0.933333, 'C', 0, null, null, null, null, null, null, null, null, null, null, null, null),
  ('826e3b6643fecb81', '', 'a', 'in_line', 900.0000, 'A', 'A', 'A', 'a_pass', 'unconstrained', 1, 1, '(all)', 0.0000, 1000.0000, 8138.0000, 0.250000, 0.900000, null, 0, null, null, null, null, null, '(none)', 'Big', '(none)', 'Skin', '(none)', '(none)', '(all)	Big	Skin'),
  ('826e3b6643fecb81', '', 'b', 'in_line', 50.0000, 'B', 'B', 'B', 'remainder', null, null, null, 'new and in_line', 0.0000, 70.0000, null, 0.650000, 0.533333, null, 0, null, null, null, null, null, '(none)', 'Big', '(none)', 'Skin', '(none)', '(none)', '(all)	Big	Skin'),
  ('826e3b6643fecb81', '', 'c', 'in_line', 30.0000, 'A', 'A', 'A', 'a_pass', 'brand', 2, 2, 'Wee', 0.0000, 30.0000, 10000.0000, 0.250000, 0.550000, null, 0, null, null, null, null, null, '(none)', 'Wee', '(none)', 'Hair', '(none)', '(none)', '(all)	Wee	Hair'),
  ('826e3b6643fecb81', '', 'd', 'in_line', 20.0000, 'C', 'C', 'C', 'remainder', null, null, null, 'new and in_line', 50.0000, 70.0000, null, 0.950000, 0.933333, null, 0, null, null, null, null, null, '(none)', 'Big', '(none)', 'Skin', '(none)', '(none)', '(all)	Big	Skin'),
  ('826e3b6643fecb81', 'DC', 'a', 'in_line', 900.0000, 'A', 'A', 'A', 'a_pass', 'unconstrained', 1, 1, '(all)', 0.0000, 1000.0000, 8138.0000, 0.250000, 0.900000, null, 0, null, null, null, null, null, null, null, null, null, null, null, null),
  ('826e3b6643fecb81', 'DC', 'b', 'in_line', 50.0000, 'B', 'B', 'B', 'remainder', null, null, null, 'new and in_line', 0.0000, 70.0000, null, 0.650000, 0.533333, null, 0, null, null, null, null, null, null, null, null, null, null, null, null),
  ('826e3b6643fecb81', 'DC', 'c', 'in_line', 30.0000, 'A', 'A', 'A', 'a_pass', 'brand', 2, 2, 'Wee', 0.0000, 30.0000, 10000.0000, 0.250000, 0.550000, null, 0, null, null, null, null, null, null, null, null, null, null, null, null),
  ('826e3b6643fecb81', 'DC', 'd', 'in_line', 20.0000, 'C', 'C', 'C', 'remainder', null, null, null, 'new and in_line', 50.0000, 70.0000, null, 0.950000, 0.933333, null, 0, null, null, null, null, null, null, null, null, null, null, null, null);
CREATE TABLE int_abcd__partitions(run_id VARCHAR, pass_number INTEGER, pass_name VARCHAR, "scope" VARCHAR, segment VARCHAR, group_name VARCHAR, item_count BIGINT, group_total DECIMAL(20,4), hhi DECIMAL(9,4), a_items_before BIGINT, a_value_before DECIMAL(20,4), a_items_added BIGINT, a_value_added DECIMAL(20,4), threshold_a DECIMAL(9,6), a_limit DECIMAL(24,8), is_skipped BOOLEAN);
INSERT INTO int_abcd__partitions VALUES
  ('4d4021dedda8cd45', 1, 'unconstrained', '', 'in_line', '(all)', 4, 1000.0000, 8138.0000, 0, 0.0000, 1, 900.0000, 0.900000, 900.00000000, false),
  ('4d4021dedda8cd45', 1, 'unconstrained', 'DC', 'in_line', '(all)', 4, 1000.0000, 8138.0000, 0, 0.0000, 1, 900.0000, 0.900000, 900.00000000, false),
  ('4d4021dedda8cd45', 2, 'brand', '', 'in_line', 'Big', 3, 970.0000, 8639.6004, 1, 900.0000, 0, 0.0000, 0.550000, 533.50000000, false),
  ('4d4021dedda8cd45', 2, 'brand', '', 'in_line', 'Wee', 1, 30.0000, 10000.0000, 0, 0.0000, 1, 30.0000, 0.550000, 16.50000000, false),
  ('4d4021dedda8cd45', 2, 'brand', 'DC', 'in_line', 'Big', 3, 970.0000, 8639.6004, 1, 900.0000, 0, 0.0000, 0.550000, 533.50000000, false),
  ('4d4021dedda8cd45', 2, 'brand', 'DC', 'in_line', 'Wee', 1, 30.0000, 10000.0000, 0, 0.0000, 1, 30.0000, 0.550000, 16.50000000, false),
  ('4d4021dedda8cd45', 3, 'category', '', 'in_line', 'Hair', 1, 30.0000, 10000.0000, 1, 30.0000, 0, 0.0000, 0.550000, 16.50000000, false),
  ('4d4021dedda8cd45', 3, 'category', '', 'in_line', 'Skin', 3, 970.0000, 8639.6004, 1, 900.0000, 0, 0.0000, 0.550000, 533.50000000, false),
  ('4d4021dedda8cd45', 3, 'category', 'DC', 'in_line', 'Hair', 1, 30.0000, 10000.0000, 1, 30.0000, 0, 0.0000, 0.550000, 16.50000000, false),
  ('4d4021dedda8cd45', 3, 'category', 'DC', 'in_line', 'Skin', 3, 970.0000, 8639.6004, 1, 900.0000, 0, 0.0000, 0.550000, 533.50000000, false),
  ('826e3b6643fecb81', 1, 'unconstrained', '', 'in_line', '(all)', 4, 1000.0000, 8138.0000, 0, 0.0000, 1, 900.0000, 0.900000, 900.00000000, false),
  ('826e3b6643fecb81', 1, 'unconstrained', 'DC', 'in_line', '(all)', 4, 1000.0000, 8138.0000, 0, 0.0000, 1, 900.0000, 0.900000, 900.00000000, false),
  ('826e3b6643fecb81', 2, 'brand', '', 'in_line', 'Big', 3, 970.0000, 8639.6004, 1, 900.0000, 0, 0.0000, 0.550000, 533.50000000, false),
  ('826e3b6643fecb81', 2, 'brand', '', 'in_line', 'Wee', 1, 30.0000, 10000.0000, 0, 0.0000, 1, 30.0000, 0.550000, 16.50000000, false),
  ('826e3b6643fecb81', 2, 'brand', 'DC', 'in_line', 'Big', 3, 970.0000, 8639.6004, 1, 900.0000, 0, 0.0000, 0.550000, 533.50000000, false),
  ('826e3b6643fecb81', 2, 'brand', 'DC', 'in_line', 'Wee', 1, 30.0000, 10000.0000, 0, 0.0000, 1, 30.0000, 0.550000, 16.50000000, false),
  ('826e3b6643fecb81', 3, 'category', '', 'in_line', 'Hair', 1, 30.0000, 10000.0000, 1, 30.0000, 0, 0.0000, 0.550000, 16.50000000, false),
  ('826e3b6643fecb81', 3, 'category', '', 'in_line', 'Skin', 3, 970.0000, 8639.6004, 1, 900.0000, 0, 0.0000, 0.550000, 533.50000000, false),
  ('826e3b6643fecb81', 3, 'category', 'DC', 'in_line', 'Hair', 1, 30.0000, 10000.0000, 1, 30.0000, 0, 0.0000, 0.550000, 16.50000000, false),
  ('826e3b6643fecb81', 3, 'category', 'DC', 'in_line', 'Skin', 3, 970.0000, 8639.6004, 1, 900.0000, 0, 0.0000, 0.550000, 533.50000000, false);
CREATE TABLE int_abcd__publication_log(publication_number INTEGER, invocation_id VARCHAR, as_of_date DATE, is_demo BOOLEAN, is_backfill BOOLEAN, measure VARCHAR, item_count BIGINT, valued_item_count BIGINT, item_location_count BIGINT, total_value DECIMAL(20,4), is_pruned BOOLEAN, run_id VARCHAR);
INSERT INTO int_abcd__publication_log VALUES
  (1, '015302fe-65e8-46b4-8423-fb563b2d87c4', '2027-01-01', false, false, 'revenue', 4, 4, 4, 1000.0000, false, '826e3b6643fecb81'),
  (2, 'e2a47200-2090-4467-954a-b6d7faf30ea9', '2027-02-01', false, false, 'revenue', 4, 4, 4, 1000.0000, false, '4d4021dedda8cd45');
CREATE TABLE int_abcd__receipts(run_id VARCHAR, receipt_id VARCHAR, input_name VARCHAR, source_name VARCHAR, file_bytes BIGINT, sha256 VARCHAR, sheet VARCHAR, columns_used VARCHAR, columns_ignored VARCHAR, period_column_count INTEGER, first_period DATE, last_period DATE, rows_read BIGINT, rows_in_horizon BIGINT, rows_outside_horizon BIGINT, rows_filtered_out BIGINT, rows_that_are_totals BIGINT, rows_that_are_bad BIGINT, rows_without_data BIGINT, amount_read DECIMAL(30,4), amount_in_horizon DECIMAL(30,4), amount_outside_horizon DECIMAL(30,4), amount_filtered_out DECIMAL(30,4), amount_in_totals DECIMAL(30,4), amount_in_bad_rows DECIMAL(30,4), units_in_horizon DECIMAL(30,4), reading_settings VARCHAR);
INSERT INTO int_abcd__receipts VALUES
  ('4d4021dedda8cd45', '9bd9ed0ac58cf380', 'forecasts', 'forecasts.csv', 109, '2cb77494d2808cc84193695753b5bd394a7d66fa62e6eb77733daf522a85a587', null, 'item_id, location, brand, category, revenue', null, null, null, null, 4, 4, 0, 0, 0, 0, 0, 1000.0000, 1000.0000, 0.0000, 0.0000, 0.0000, 0.0000, 0.0000, '{"columns": {}, "date_format": null, "decimal_mark": null, "encoding": null, "fill_down": [], "filter": [], "fiscal_offset_months": null, "not_totals": [], "on_bad_rows": "fail", "period_columns": null, "period_labels": [], "reverse_signs": false, "sheets": {"forecasts": null}, "sum_across": [], "time_zone": null}'),
  ('826e3b6643fecb81', 'ce257c61ab024062', 'forecasts', 'forecasts.csv', 109, 'f2308e1f09b8e514e8139d1bf7c84d778f899a8fd0e6f1e7c0ee9999c0ea3795', null, 'item_id, location, brand, category, revenue', null, null, null, null, 4, 4, 0, 0, 0, 0, 0, 1000.0000, 1000.0000, 0.0000, 0.0000, 0.0000, 0.0000, 0.0000, '{"columns": {}, "date_format": null, "decimal_mark": null, "encoding": null, "fill_down": [], "filter": [], "fiscal_offset_months": null, "not_totals": [], "on_bad_rows": "fail", "period_columns": null, "period_labels": [], "reverse_signs": false, "sheets": {"forecasts": null}, "sum_across": [], "time_zone": null}');
CREATE TABLE int_abcd__solved_first_pass(run_id VARCHAR, "scope" VARCHAR, segment VARCHAR, item_count BIGINT, threshold_a DECIMAL(9,6), a_limit DECIMAL(24,8));
INSERT INTO int_abcd__solved_first_pass VALUES
  ('4d4021dedda8cd45', '', 'in_line', 1, 0.900000, 900.00000000),
  ('4d4021dedda8cd45', 'DC', 'in_line', 1, 0.900000, 900.00000000),
  ('826e3b6643fecb81', '', 'in_line', 1, 0.900000, 900.00000000),
  ('826e3b6643fecb81', 'DC', 'in_line', 1, 0.900000, 900.00000000);
CREATE TABLE int_abcd__trial_passes(run_id VARCHAR, pass_number INTEGER, "scope" VARCHAR, item_id VARCHAR);
INSERT INTO int_abcd__trial_passes VALUES
  ('4d4021dedda8cd45', 1, '', 'b'),
  ('4d4021dedda8cd45', 1, 'DC', 'b'),
  ('4d4021dedda8cd45', 2, '', 'c'),
  ('4d4021dedda8cd45', 2, 'DC', 'c'),
  ('826e3b6643fecb81', 1, '', 'a'),
  ('826e3b6643fecb81', 1, 'DC', 'a'),
  ('826e3b6643fecb81', 2, '', 'c'),
  ('826e3b6643fecb81', 2, 'DC', 'c');
