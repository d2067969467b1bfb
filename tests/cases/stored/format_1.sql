-- The history tables as abcd 1.0.0 writes them on DuckDB.

CREATE TABLE abcd__runs(publication_number INTEGER, as_of_date DATE, published_at TIMESTAMP, is_backfill BOOLEAN, is_demo BOOLEAN, package_version VARCHAR, method_version INTEGER, dbt_version VARCHAR, invocation_id VARCHAR, measure VARCHAR, demote_after INTEGER, settings VARCHAR, previous_run_id VARCHAR, input_fingerprint VARCHAR, forecast_row_count BIGINT, item_list_row_count BIGINT, override_count BIGINT, item_count BIGINT, valued_item_count BIGINT, item_location_count BIGINT, total_value DECIMAL(20,4), promotional_units DECIMAL(20,4), run_id VARCHAR);
insert into abcd__runs values
(1, '2027-01-01', '2026-12-20 09:12:42', false, false, '1.0.0', 1, '1.11.16', 'dc0d1261-0f4e-46ec-8293-fd9b2f13e74e', 'revenue', 3, '{"as_of": "2027-01-01", "concentration_bands": [{"min_hhi": "2500.0000", "threshold_a": "0.5500"}, {"min_hhi": "800.0000", "threshold_a": "0.4000"}], "demote_after": 3, "horizon_months": 12, "is_demo": false, "local": true, "measure": "revenue", "method_version": 1, "new_item_months": 12, "pass_mode": "top_up", "passes": [{"adjust_for_concentration": false, "by": [], "min_share": "0.0000", "name": "unconstrained", "number": 1, "threshold_a": "0.2500"}, {"adjust_for_concentration": true, "by": ["brand"], "min_share": "0.0000", "name": "brand", "number": 2, "threshold_a": "0.2500"}, {"adjust_for_concentration": true, "by": ["category"], "min_share": "0.0000", "name": "category", "number": 3, "threshold_a": "0.2500"}], "remainder_by_segment": false, "solve_first_pass": true, "threshold_a": "0.2500", "threshold_b": "0.6500", "threshold_c": "0.9500", "xyz_limits": ["0.5000", "1.0000"]}', null, '92795a3d6e40349ca59850b64fc4fa1d', 4, 0, 0, 4, 4, 4, '1000.0000', '0.0000', '826e3b6643fecb81'),
(2, '2027-02-01', '2026-12-20 09:12:50', false, false, '1.0.0', 1, '1.11.16', 'f6c34c4b-9fec-4335-b5ef-650996d55d84', 'revenue', 3, '{"as_of": "2027-02-01", "concentration_bands": [{"min_hhi": "2500.0000", "threshold_a": "0.5500"}, {"min_hhi": "800.0000", "threshold_a": "0.4000"}], "demote_after": 3, "horizon_months": 12, "is_demo": false, "local": true, "measure": "revenue", "method_version": 1, "new_item_months": 12, "pass_mode": "top_up", "passes": [{"adjust_for_concentration": false, "by": [], "min_share": "0.0000", "name": "unconstrained", "number": 1, "threshold_a": "0.2500"}, {"adjust_for_concentration": true, "by": ["brand"], "min_share": "0.0000", "name": "brand", "number": 2, "threshold_a": "0.2500"}, {"adjust_for_concentration": true, "by": ["category"], "min_share": "0.0000", "name": "category", "number": 3, "threshold_a": "0.2500"}], "remainder_by_segment": false, "solve_first_pass": true, "threshold_a": "0.2500", "threshold_b": "0.6500", "threshold_c": "0.9500", "xyz_limits": ["0.5000", "1.0000"]}', '826e3b6643fecb81', 'c8dd1aafc70d0b38d6f55688674af0eb', 4, 0, 0, 4, 4, 4, '1000.0000', '0.0000', '4d4021dedda8cd45');

CREATE TABLE int_abcd__a_pass_brand(run_id VARCHAR, pass_number INTEGER, "scope" VARCHAR, segment VARCHAR, group_name VARCHAR, item_id VARCHAR, measure_value DECIMAL(18,4), value_ahead DECIMAL(20,4), group_total DECIMAL(20,4), hhi DECIMAL(9,4), threshold_a DECIMAL(9,6));
insert into int_abcd__a_pass_brand values
('4d4021dedda8cd45', 2, '', 'in_line', 'Wee', 'c', '30.0000', '0.0000', '30.0000', '10000.0000', '0.550000'),
('4d4021dedda8cd45', 2, 'DC', 'in_line', 'Wee', 'c', '30.0000', '0.0000', '30.0000', '10000.0000', '0.550000'),
('826e3b6643fecb81', 2, '', 'in_line', 'Wee', 'c', '30.0000', '0.0000', '30.0000', '10000.0000', '0.550000'),
('826e3b6643fecb81', 2, 'DC', 'in_line', 'Wee', 'c', '30.0000', '0.0000', '30.0000', '10000.0000', '0.550000');

CREATE TABLE int_abcd__a_pass_category(run_id VARCHAR, pass_number INTEGER, "scope" VARCHAR, segment VARCHAR, group_name VARCHAR, item_id VARCHAR, measure_value DECIMAL(18,4), value_ahead DECIMAL(20,4), group_total DECIMAL(20,4), hhi DECIMAL(9,4), threshold_a DECIMAL(9,6));

CREATE TABLE int_abcd__a_pass_unconstrained(run_id VARCHAR, pass_number INTEGER, "scope" VARCHAR, segment VARCHAR, group_name VARCHAR, item_id VARCHAR, measure_value DECIMAL(18,4), value_ahead DECIMAL(20,4), group_total DECIMAL(20,4), hhi DECIMAL(9,4), threshold_a DECIMAL(9,6));
insert into int_abcd__a_pass_unconstrained values
('4d4021dedda8cd45', 1, '', 'in_line', '(all)', 'b', '900.0000', '0.0000', '1000.0000', '8138.0000', '0.900000'),
('4d4021dedda8cd45', 1, 'DC', 'in_line', '(all)', 'b', '900.0000', '0.0000', '1000.0000', '8138.0000', '0.900000'),
('826e3b6643fecb81', 1, '', 'in_line', '(all)', 'a', '900.0000', '0.0000', '1000.0000', '8138.0000', '0.900000'),
('826e3b6643fecb81', 1, 'DC', 'in_line', '(all)', 'a', '900.0000', '0.0000', '1000.0000', '8138.0000', '0.900000');

CREATE TABLE int_abcd__decisions(run_id VARCHAR, "scope" VARCHAR, item_id VARCHAR, segment VARCHAR, measure_value DECIMAL(18,4), abcd_class VARCHAR, held_class VARCHAR, computed_class VARCHAR, reason VARCHAR, a_pass VARCHAR, pass_number INTEGER, configured_pass_number INTEGER, group_name VARCHAR, value_ahead DECIMAL(20,4), group_total DECIMAL(20,4), hhi DECIMAL(9,4), base_threshold DECIMAL(9,6), threshold_applied DECIMAL(9,6), previous_class VARCHAR, cycles_lower INTEGER, override_reason VARCHAR, override_approved_by VARCHAR, coefficient_of_variation DECIMAL(9,4), xyz_class VARCHAR, item_name VARCHAR, division VARCHAR, brand VARCHAR, major_category VARCHAR, category VARCHAR, subcategory VARCHAR, application VARCHAR, pass_groups VARCHAR);
insert into int_abcd__decisions values
('4d4021dedda8cd45', '', 'a', 'in_line', '50.0000', 'A', 'A', 'B', 'held', null, null, null, 'new and in_line', '0.0000', '70.0000', null, '0.650000', '0.533333', 'A', 1, null, null, null, null, null, '(none)', 'Big', '(none)', 'Skin', '(none)', '(none)', '(all)	Big	Skin'),
('4d4021dedda8cd45', '', 'b', 'in_line', '900.0000', 'A', 'A', 'A', 'a_pass', 'unconstrained', 1, 1, '(all)', '0.0000', '1000.0000', '8138.0000', '0.250000', '0.900000', 'B', 0, null, null, null, null, null, '(none)', 'Big', '(none)', 'Skin', '(none)', '(none)', '(all)	Big	Skin'),
('4d4021dedda8cd45', '', 'c', 'in_line', '30.0000', 'A', 'A', 'A', 'a_pass', 'brand', 2, 2, 'Wee', '0.0000', '30.0000', '10000.0000', '0.250000', '0.550000', 'A', 0, null, null, null, null, null, '(none)', 'Wee', '(none)', 'Hair', '(none)', '(none)', '(all)	Wee	Hair'),
('4d4021dedda8cd45', '', 'd', 'in_line', '20.0000', 'C', 'C', 'C', 'remainder', null, null, null, 'new and in_line', '50.0000', '70.0000', null, '0.950000', '0.933333', 'C', 0, null, null, null, null, null, '(none)', 'Big', '(none)', 'Skin', '(none)', '(none)', '(all)	Big	Skin'),
('4d4021dedda8cd45', 'DC', 'a', 'in_line', '50.0000', 'A', 'A', 'B', 'held', null, null, null, 'new and in_line', '0.0000', '70.0000', null, '0.650000', '0.533333', 'A', 1, null, null, null, null, null, null, null, null, null, null, null, null),
('4d4021dedda8cd45', 'DC', 'b', 'in_line', '900.0000', 'A', 'A', 'A', 'a_pass', 'unconstrained', 1, 1, '(all)', '0.0000', '1000.0000', '8138.0000', '0.250000', '0.900000', 'B', 0, null, null, null, null, null, null, null, null, null, null, null, null),
('4d4021dedda8cd45', 'DC', 'c', 'in_line', '30.0000', 'A', 'A', 'A', 'a_pass', 'brand', 2, 2, 'Wee', '0.0000', '30.0000', '10000.0000', '0.250000', '0.550000', 'A', 0, null, null, null, null, null, null, null, null, null, null, null, null),
('4d4021dedda8cd45', 'DC', 'd', 'in_line', '20.0000', 'C', 'C', 'C', 'remainder', null, null, null, 'new and in_line', '50.0000', '70.0000', null, '0.950000', '0.933333', 'C', 0, null, null, null, null, null, null, null, null, null, null, null, null),
('826e3b6643fecb81', '', 'a', 'in_line', '900.0000', 'A', 'A', 'A', 'a_pass', 'unconstrained', 1, 1, '(all)', '0.0000', '1000.0000', '8138.0000', '0.250000', '0.900000', null, 0, null, null, null, null, null, '(none)', 'Big', '(none)', 'Skin', '(none)', '(none)', '(all)	Big	Skin'),
('826e3b6643fecb81', '', 'b', 'in_line', '50.0000', 'B', 'B', 'B', 'remainder', null, null, null, 'new and in_line', '0.0000', '70.0000', null, '0.650000', '0.533333', null, 0, null, null, null, null, null, '(none)', 'Big', '(none)', 'Skin', '(none)', '(none)', '(all)	Big	Skin'),
('826e3b6643fecb81', '', 'c', 'in_line', '30.0000', 'A', 'A', 'A', 'a_pass', 'brand', 2, 2, 'Wee', '0.0000', '30.0000', '10000.0000', '0.250000', '0.550000', null, 0, null, null, null, null, null, '(none)', 'Wee', '(none)', 'Hair', '(none)', '(none)', '(all)	Wee	Hair'),
('826e3b6643fecb81', '', 'd', 'in_line', '20.0000', 'C', 'C', 'C', 'remainder', null, null, null, 'new and in_line', '50.0000', '70.0000', null, '0.950000', '0.933333', null, 0, null, null, null, null, null, '(none)', 'Big', '(none)', 'Skin', '(none)', '(none)', '(all)	Big	Skin'),
('826e3b6643fecb81', 'DC', 'a', 'in_line', '900.0000', 'A', 'A', 'A', 'a_pass', 'unconstrained', 1, 1, '(all)', '0.0000', '1000.0000', '8138.0000', '0.250000', '0.900000', null, 0, null, null, null, null, null, null, null, null, null, null, null, null),
('826e3b6643fecb81', 'DC', 'b', 'in_line', '50.0000', 'B', 'B', 'B', 'remainder', null, null, null, 'new and in_line', '0.0000', '70.0000', null, '0.650000', '0.533333', null, 0, null, null, null, null, null, null, null, null, null, null, null, null),
('826e3b6643fecb81', 'DC', 'c', 'in_line', '30.0000', 'A', 'A', 'A', 'a_pass', 'brand', 2, 2, 'Wee', '0.0000', '30.0000', '10000.0000', '0.250000', '0.550000', null, 0, null, null, null, null, null, null, null, null, null, null, null, null),
('826e3b6643fecb81', 'DC', 'd', 'in_line', '20.0000', 'C', 'C', 'C', 'remainder', null, null, null, 'new and in_line', '50.0000', '70.0000', null, '0.950000', '0.933333', null, 0, null, null, null, null, null, null, null, null, null, null, null, null);

CREATE TABLE int_abcd__partitions(run_id VARCHAR, pass_number INTEGER, pass_name VARCHAR, "scope" VARCHAR, segment VARCHAR, group_name VARCHAR, item_count BIGINT, group_total DECIMAL(20,4), hhi DECIMAL(9,4), a_items_before BIGINT, a_value_before DECIMAL(20,4), a_items_added BIGINT, a_value_added DECIMAL(20,4), threshold_a DECIMAL(9,6), a_limit DECIMAL(24,8), is_skipped BOOLEAN);
insert into int_abcd__partitions values
('4d4021dedda8cd45', 1, 'unconstrained', '', 'in_line', '(all)', 4, '1000.0000', '8138.0000', 0, '0.0000', 1, '900.0000', '0.900000', '900.00000000', false),
('4d4021dedda8cd45', 1, 'unconstrained', 'DC', 'in_line', '(all)', 4, '1000.0000', '8138.0000', 0, '0.0000', 1, '900.0000', '0.900000', '900.00000000', false),
('4d4021dedda8cd45', 2, 'brand', '', 'in_line', 'Big', 3, '970.0000', '8639.6004', 1, '900.0000', 0, '0.0000', '0.550000', '533.50000000', false),
('4d4021dedda8cd45', 2, 'brand', '', 'in_line', 'Wee', 1, '30.0000', '10000.0000', 0, '0.0000', 1, '30.0000', '0.550000', '16.50000000', false),
('4d4021dedda8cd45', 2, 'brand', 'DC', 'in_line', 'Big', 3, '970.0000', '8639.6004', 1, '900.0000', 0, '0.0000', '0.550000', '533.50000000', false),
('4d4021dedda8cd45', 2, 'brand', 'DC', 'in_line', 'Wee', 1, '30.0000', '10000.0000', 0, '0.0000', 1, '30.0000', '0.550000', '16.50000000', false),
('4d4021dedda8cd45', 3, 'category', '', 'in_line', 'Hair', 1, '30.0000', '10000.0000', 1, '30.0000', 0, '0.0000', '0.550000', '16.50000000', false),
('4d4021dedda8cd45', 3, 'category', '', 'in_line', 'Skin', 3, '970.0000', '8639.6004', 1, '900.0000', 0, '0.0000', '0.550000', '533.50000000', false),
('4d4021dedda8cd45', 3, 'category', 'DC', 'in_line', 'Hair', 1, '30.0000', '10000.0000', 1, '30.0000', 0, '0.0000', '0.550000', '16.50000000', false),
('4d4021dedda8cd45', 3, 'category', 'DC', 'in_line', 'Skin', 3, '970.0000', '8639.6004', 1, '900.0000', 0, '0.0000', '0.550000', '533.50000000', false),
('826e3b6643fecb81', 1, 'unconstrained', '', 'in_line', '(all)', 4, '1000.0000', '8138.0000', 0, '0.0000', 1, '900.0000', '0.900000', '900.00000000', false),
('826e3b6643fecb81', 1, 'unconstrained', 'DC', 'in_line', '(all)', 4, '1000.0000', '8138.0000', 0, '0.0000', 1, '900.0000', '0.900000', '900.00000000', false),
('826e3b6643fecb81', 2, 'brand', '', 'in_line', 'Big', 3, '970.0000', '8639.6004', 1, '900.0000', 0, '0.0000', '0.550000', '533.50000000', false),
('826e3b6643fecb81', 2, 'brand', '', 'in_line', 'Wee', 1, '30.0000', '10000.0000', 0, '0.0000', 1, '30.0000', '0.550000', '16.50000000', false),
('826e3b6643fecb81', 2, 'brand', 'DC', 'in_line', 'Big', 3, '970.0000', '8639.6004', 1, '900.0000', 0, '0.0000', '0.550000', '533.50000000', false),
('826e3b6643fecb81', 2, 'brand', 'DC', 'in_line', 'Wee', 1, '30.0000', '10000.0000', 0, '0.0000', 1, '30.0000', '0.550000', '16.50000000', false),
('826e3b6643fecb81', 3, 'category', '', 'in_line', 'Hair', 1, '30.0000', '10000.0000', 1, '30.0000', 0, '0.0000', '0.550000', '16.50000000', false),
('826e3b6643fecb81', 3, 'category', '', 'in_line', 'Skin', 3, '970.0000', '8639.6004', 1, '900.0000', 0, '0.0000', '0.550000', '533.50000000', false),
('826e3b6643fecb81', 3, 'category', 'DC', 'in_line', 'Hair', 1, '30.0000', '10000.0000', 1, '30.0000', 0, '0.0000', '0.550000', '16.50000000', false),
('826e3b6643fecb81', 3, 'category', 'DC', 'in_line', 'Skin', 3, '970.0000', '8639.6004', 1, '900.0000', 0, '0.0000', '0.550000', '533.50000000', false);

CREATE TABLE int_abcd__solved_first_pass(run_id VARCHAR, "scope" VARCHAR, segment VARCHAR, item_count BIGINT, threshold_a DECIMAL(9,6), a_limit DECIMAL(24,8));
insert into int_abcd__solved_first_pass values
('4d4021dedda8cd45', '', 'in_line', 1, '0.900000', '900.00000000'),
('4d4021dedda8cd45', 'DC', 'in_line', 1, '0.900000', '900.00000000'),
('826e3b6643fecb81', '', 'in_line', 1, '0.900000', '900.00000000'),
('826e3b6643fecb81', 'DC', 'in_line', 1, '0.900000', '900.00000000');

CREATE TABLE int_abcd__trial_passes(run_id VARCHAR, pass_number INTEGER, "scope" VARCHAR, item_id VARCHAR);
insert into int_abcd__trial_passes values
('4d4021dedda8cd45', 1, '', 'b'),
('4d4021dedda8cd45', 1, 'DC', 'b'),
('4d4021dedda8cd45', 2, '', 'c'),
('4d4021dedda8cd45', 2, 'DC', 'c'),
('826e3b6643fecb81', 1, '', 'a'),
('826e3b6643fecb81', 1, 'DC', 'a'),
('826e3b6643fecb81', 2, '', 'c'),
('826e3b6643fecb81', 2, 'DC', 'c');
