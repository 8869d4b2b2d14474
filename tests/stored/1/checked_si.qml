<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis symbologyReferenceScale="-1" labelsEnabled="0" version="3.22.16-Białowieża" simplifyMaxScale="1" hasScaleBasedVisibilityFlag="0" simplifyLocal="1" maxScale="0" simplifyDrawingTol="1" simplifyDrawingHints="1" simplifyAlgorithm="0" styleCategories="AllStyleCategories" minScale="100000000" readOnly="0">
  <flags>
    <Identifiable>1</Identifiable>
    <Removable>1</Removable>
    <Searchable>1</Searchable>
    <Private>0</Private>
  </flags>
  <temporal limitMode="0" endExpression="" durationUnit="min" fixedDuration="0" startExpression="" durationField="" accumulate="0" mode="0" endField="" startField="" enabled="0">
    <fixedRange>
      <start></start>
      <end></end>
    </fixedRange>
  </temporal>
  <renderer-v2 attr="if(left(&quot;as_checked&quot;, 8) = left(md5(concat('route=' || nullif(&quot;route&quot;, '') || ';', 'kind=' || nullif(&quot;kind&quot;, '') || ';', 'station=' || round(&quot;station_m&quot; * 1000000) || ';', 'material=' || nullif(&quot;material&quot;, '') || ';', 'diameter=' || round(&quot;diameter_m&quot; * 1000000) || ';', 'od=' || round(&quot;od_mm&quot; * 1000000) || ';', 'wall=' || round(&quot;wall_mm&quot; * 1000000) || ';', 'angle=' || round(&quot;angle_deg&quot; * 1000000) || ';', 'cover=' || round(&quot;cover_m&quot; * 1000000) || ';', 'cover_max=' || round(&quot;cover_max_&quot; * 1000000) || ';', 'unit_weight=' || round(&quot;unit_weigh&quot; * 1000000) || ';', 'width=' || round(&quot;width_m&quot; * 1000000) || ';', 'pavement=' || nullif(&quot;pavement&quot;, '') || ';', 'pressure=' || round(&quot;pressure_m&quot; * 1000000) || ';', 'traffic=' || nullif(&quot;traffic&quot;, '') || ';', 'bridge=' || nullif(&quot;bridge&quot;, '') || ';', 'tunnel=' || nullif(&quot;tunnel&quot;, '') || ';', 'overhead=' || nullif(&quot;overhead&quot;, '') || ';', 'grade=' || nullif(&quot;grade&quot;, '') || ';', 'smys=' || round(&quot;smys_mpa&quot; * 1000000) || ';', 'yield_test_mean=' || round(&quot;yield_test&quot; * 1000000) || ';', 'yield_test_min=' || round(&quot;yield_te_1&quot; * 1000000) || ';', 'yield_tensile_ratio=' || round(&quot;yield_tens&quot; * 1000000) || ';', 'schedule=' || nullif(&quot;schedule&quot;, '') || ';', 'wall_measured_mean=' || round(&quot;wall_measu&quot; * 1000000) || ';', 'wall_measured_min=' || round(&quot;wall_mea_1&quot; * 1000000) || ';', 'seam=' || nullif(&quot;seam&quot;, '') || ';', 'product=' || nullif(&quot;product&quot;, '') || ';', 'location_class=' || round(&quot;location_c&quot; * 1000000) || ';', 'design_factor=' || round(&quot;design_fac&quot; * 1000000) || ';', 'joint_factor=' || round(&quot;joint_fact&quot; * 1000000) || ';', 'reheated=' || nullif(&quot;reheated&quot;, '') || ';', 'platform=' || nullif(&quot;platform&quot;, '') || ';', 'temp_install=' || round(&quot;temp_insta&quot; * 1000000) || ';', 'temp_max=' || round(&quot;temp_max_c&quot; * 1000000) || ';', 'temp_min=' || round(&quot;temp_min_c&quot; * 1000000) || ';', 'installation=' || nullif(&quot;installati&quot;, '') || ';', 'bore_diameter=' || round(&quot;bore_diame&quot; * 1000000) || ';', 'soil_type=' || nullif(&quot;soil_type&quot;, '') || ';', 'e_prime=' || round(&quot;e_prime_mp&quot; * 1000000) || ';', 'e_resilient=' || round(&quot;e_resilien&quot; * 1000000) || ';', 'public_road=' || nullif(&quot;public_roa&quot;, '') || ';', 'wheel_single=' || round(&quot;wheel_sing&quot; * 1000000) || ';', 'wheel_tandem=' || round(&quot;wheel_tand&quot; * 1000000) || ';', 'rail_load=' || round(&quot;rail_load_&quot; * 1000000) || ';', 'tracks=' || round(&quot;tracks&quot; * 1000000) || ';', 'track_class=' || nullif(&quot;track_clas&quot;, '') || ';', 'girth_weld=' || round(&quot;girth_weld&quot; * 1000000) || ';', 'cover_ditch=' || round(&quot;cover_ditc&quot; * 1000000) || ';', 'cover_row=' || round(&quot;cover_row_&quot; * 1000000) || ';', 'ditch_in_rock=' || nullif(&quot;ditch_in_r&quot;, '') || ';', 'protected=' || nullif(&quot;protected&quot;, '') || ';', 'cased=' || nullif(&quot;cased&quot;, '') || ';', 'casing_od=' || round(&quot;casing_od_&quot; * 1000000) || ';', 'casing_wall=' || round(&quot;casing_wal&quot; * 1000000) || ';', 'casing_length=' || round(&quot;casing_len&quot; * 1000000) || ';', 'casing_coated=' || nullif(&quot;casing_coa&quot;, '') || ';', 'casing_sealed=' || nullif(&quot;casing_sea&quot;, '') || ';', 'track_spread=' || round(&quot;track_spre&quot; * 1000000) || ';', 'toe_span=' || round(&quot;toe_span_m&quot; * 1000000) || ';', 'ditch_span=' || round(&quot;ditch_span&quot; * 1000000) || ';', 'inside_diameter=' || round(&quot;inside_dia&quot; * 1000000) || ';', 'shape=' || nullif(&quot;shape&quot;, '') || ';', 'pipe_class=' || nullif(&quot;pipe_class&quot;, '') || ';', 'test_load=' || round(&quot;test_load_&quot; * 1000000) || ';', 'reinforced=' || nullif(&quot;reinforced&quot;, '') || ';', 'test_pressure=' || round(&quot;test_press&quot; * 1000000) || ';', 'pipe_length=' || round(&quot;pipe_lengt&quot; * 1000000) || ';', 'condition=' || nullif(&quot;condition&quot;, '') || ';', 'bedding=' || nullif(&quot;bedding&quot;, '') || ';', 'foundation=' || nullif(&quot;foundation&quot;, '') || ';', 'compacted=' || nullif(&quot;compacted&quot;, '') || ';', 'cradle_ratio=' || round(&quot;cradle_rat&quot; * 1000000) || ';', 'trench_width=' || round(&quot;trench_wid&quot; * 1000000) || ';', 'pipes_in_trench=' || round(&quot;pipes_in_t&quot; * 1000000) || ';', 'k_mu=' || round(&quot;k_mu&quot; * 1000000) || ';', 'settlement_ratio=' || round(&quot;settlement&quot; * 1000000) || ';', 'projection_ratio=' || round(&quot;projection&quot; * 1000000) || ';', 'negative_projection_ratio=' || round(&quot;negative_p&quot; * 1000000) || ';', 'surcharge=' || round(&quot;surcharge_&quot; * 1000000) || ';', 'vehicle=' || nullif(&quot;vehicle&quot;, '') || ';', 'wheel_load=' || round(&quot;wheel_load&quot; * 1000000) || ';', 'load_length=' || round(&quot;load_lengt&quot; * 1000000) || ';', 'load_type=' || nullif(&quot;load_type&quot;, '') || ';', 'rough_surface=' || nullif(&quot;rough_surf&quot;, '') || ';', 'gradient=' || round(&quot;gradient&quot; * 1000000) || ';', 'invert_up=' || round(&quot;invert_up_&quot; * 1000000) || ';', 'invert_down=' || round(&quot;invert_dow&quot; * 1000000) || ';', 'ground_up=' || round(&quot;ground_up_&quot; * 1000000) || ';', 'ground_down=' || round(&quot;ground_dow&quot; * 1000000) || ';', 'z_is=' || nullif(&quot;z_is&quot;, '') || ';', 'datum_offset=' || round(&quot;datum_offs&quot; * 1000000) || ';', 'rail_offset=' || round(&quot;rail_offse&quot; * 1000000) || ';', 'row_width=' || round(&quot;row_width_&quot; * 1000000) || ';')), 8), &quot;verdict&quot;, 'stale')" enableorderby="0" referencescale="-1" forceraster="0" symbollevels="1" type="categorizedSymbol">
    <categories>
      <category value="fail" render="true" symbol="0" label="Fail"/>
      <category value="stale" render="true" symbol="1" label="Stale: check again"/>
      <category value="incomplete" render="true" symbol="2" label="Incomplete"/>
      <category value="review" render="true" symbol="3" label="Review"/>
      <category value="pass" render="true" symbol="4" label="Pass"/>
      <category value="not_applicable" render="true" symbol="5" label="Not applicable"/>
    </categories>
    <symbols>
      <symbol alpha="1" name="0" force_rhr="0" clip_to_extent="1" type="marker">
        <data_defined_properties>
          <Option type="Map">
            <Option value="" name="name" type="QString"/>
            <Option name="properties"/>
            <Option value="collection" name="type" type="QString"/>
          </Option>
        </data_defined_properties>
        <layer class="SimpleMarker" locked="0" pass="5" enabled="1">
          <Option type="Map">
            <Option value="0" name="angle" type="QString"/>
            <Option value="square" name="cap_style" type="QString"/>
            <Option value="213,94,0,255" name="color" type="QString"/>
            <Option value="1" name="horizontal_anchor_point" type="QString"/>
            <Option value="bevel" name="joinstyle" type="QString"/>
            <Option value="triangle" name="name" type="QString"/>
            <Option value="0,0" name="offset" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="offset_map_unit_scale" type="QString"/>
            <Option value="MM" name="offset_unit" type="QString"/>
            <Option value="34,34,34,255" name="outline_color" type="QString"/>
            <Option value="solid" name="outline_style" type="QString"/>
            <Option value="0.25" name="outline_width" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="outline_width_map_unit_scale" type="QString"/>
            <Option value="MM" name="outline_width_unit" type="QString"/>
            <Option value="diameter" name="scale_method" type="QString"/>
            <Option value="4.6" name="size" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="size_map_unit_scale" type="QString"/>
            <Option value="MM" name="size_unit" type="QString"/>
            <Option value="1" name="vertical_anchor_point" type="QString"/>
          </Option>
          <prop k="angle" v="0"/>
          <prop k="cap_style" v="square"/>
          <prop k="color" v="213,94,0,255"/>
          <prop k="horizontal_anchor_point" v="1"/>
          <prop k="joinstyle" v="bevel"/>
          <prop k="name" v="triangle"/>
          <prop k="offset" v="0,0"/>
          <prop k="offset_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="offset_unit" v="MM"/>
          <prop k="outline_color" v="34,34,34,255"/>
          <prop k="outline_style" v="solid"/>
          <prop k="outline_width" v="0.25"/>
          <prop k="outline_width_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="outline_width_unit" v="MM"/>
          <prop k="scale_method" v="diameter"/>
          <prop k="size" v="4.6"/>
          <prop k="size_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="size_unit" v="MM"/>
          <prop k="vertical_anchor_point" v="1"/>
          <data_defined_properties>
            <Option type="Map">
              <Option value="" name="name" type="QString"/>
              <Option name="properties"/>
              <Option value="collection" name="type" type="QString"/>
            </Option>
          </data_defined_properties>
        </layer>
      </symbol>
      <symbol alpha="1" name="1" force_rhr="0" clip_to_extent="1" type="marker">
        <data_defined_properties>
          <Option type="Map">
            <Option value="" name="name" type="QString"/>
            <Option name="properties"/>
            <Option value="collection" name="type" type="QString"/>
          </Option>
        </data_defined_properties>
        <layer class="SimpleMarker" locked="0" pass="4" enabled="1">
          <Option type="Map">
            <Option value="0" name="angle" type="QString"/>
            <Option value="square" name="cap_style" type="QString"/>
            <Option value="51,51,51,255" name="color" type="QString"/>
            <Option value="1" name="horizontal_anchor_point" type="QString"/>
            <Option value="bevel" name="joinstyle" type="QString"/>
            <Option value="star" name="name" type="QString"/>
            <Option value="0,0" name="offset" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="offset_map_unit_scale" type="QString"/>
            <Option value="MM" name="offset_unit" type="QString"/>
            <Option value="255,255,255,255" name="outline_color" type="QString"/>
            <Option value="solid" name="outline_style" type="QString"/>
            <Option value="0.25" name="outline_width" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="outline_width_map_unit_scale" type="QString"/>
            <Option value="MM" name="outline_width_unit" type="QString"/>
            <Option value="diameter" name="scale_method" type="QString"/>
            <Option value="4.6" name="size" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="size_map_unit_scale" type="QString"/>
            <Option value="MM" name="size_unit" type="QString"/>
            <Option value="1" name="vertical_anchor_point" type="QString"/>
          </Option>
          <prop k="angle" v="0"/>
          <prop k="cap_style" v="square"/>
          <prop k="color" v="51,51,51,255"/>
          <prop k="horizontal_anchor_point" v="1"/>
          <prop k="joinstyle" v="bevel"/>
          <prop k="name" v="star"/>
          <prop k="offset" v="0,0"/>
          <prop k="offset_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="offset_unit" v="MM"/>
          <prop k="outline_color" v="255,255,255,255"/>
          <prop k="outline_style" v="solid"/>
          <prop k="outline_width" v="0.25"/>
          <prop k="outline_width_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="outline_width_unit" v="MM"/>
          <prop k="scale_method" v="diameter"/>
          <prop k="size" v="4.6"/>
          <prop k="size_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="size_unit" v="MM"/>
          <prop k="vertical_anchor_point" v="1"/>
          <data_defined_properties>
            <Option type="Map">
              <Option value="" name="name" type="QString"/>
              <Option name="properties"/>
              <Option value="collection" name="type" type="QString"/>
            </Option>
          </data_defined_properties>
        </layer>
      </symbol>
      <symbol alpha="1" name="2" force_rhr="0" clip_to_extent="1" type="marker">
        <data_defined_properties>
          <Option type="Map">
            <Option value="" name="name" type="QString"/>
            <Option name="properties"/>
            <Option value="collection" name="type" type="QString"/>
          </Option>
        </data_defined_properties>
        <layer class="SimpleMarker" locked="0" pass="3" enabled="1">
          <Option type="Map">
            <Option value="0" name="angle" type="QString"/>
            <Option value="square" name="cap_style" type="QString"/>
            <Option value="204,121,167,255" name="color" type="QString"/>
            <Option value="1" name="horizontal_anchor_point" type="QString"/>
            <Option value="bevel" name="joinstyle" type="QString"/>
            <Option value="square" name="name" type="QString"/>
            <Option value="0,0" name="offset" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="offset_map_unit_scale" type="QString"/>
            <Option value="MM" name="offset_unit" type="QString"/>
            <Option value="34,34,34,255" name="outline_color" type="QString"/>
            <Option value="solid" name="outline_style" type="QString"/>
            <Option value="0.25" name="outline_width" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="outline_width_map_unit_scale" type="QString"/>
            <Option value="MM" name="outline_width_unit" type="QString"/>
            <Option value="diameter" name="scale_method" type="QString"/>
            <Option value="3.4" name="size" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="size_map_unit_scale" type="QString"/>
            <Option value="MM" name="size_unit" type="QString"/>
            <Option value="1" name="vertical_anchor_point" type="QString"/>
          </Option>
          <prop k="angle" v="0"/>
          <prop k="cap_style" v="square"/>
          <prop k="color" v="204,121,167,255"/>
          <prop k="horizontal_anchor_point" v="1"/>
          <prop k="joinstyle" v="bevel"/>
          <prop k="name" v="square"/>
          <prop k="offset" v="0,0"/>
          <prop k="offset_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="offset_unit" v="MM"/>
          <prop k="outline_color" v="34,34,34,255"/>
          <prop k="outline_style" v="solid"/>
          <prop k="outline_width" v="0.25"/>
          <prop k="outline_width_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="outline_width_unit" v="MM"/>
          <prop k="scale_method" v="diameter"/>
          <prop k="size" v="3.4"/>
          <prop k="size_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="size_unit" v="MM"/>
          <prop k="vertical_anchor_point" v="1"/>
          <data_defined_properties>
            <Option type="Map">
              <Option value="" name="name" type="QString"/>
              <Option name="properties"/>
              <Option value="collection" name="type" type="QString"/>
            </Option>
          </data_defined_properties>
        </layer>
      </symbol>
      <symbol alpha="1" name="3" force_rhr="0" clip_to_extent="1" type="marker">
        <data_defined_properties>
          <Option type="Map">
            <Option value="" name="name" type="QString"/>
            <Option name="properties"/>
            <Option value="collection" name="type" type="QString"/>
          </Option>
        </data_defined_properties>
        <layer class="SimpleMarker" locked="0" pass="2" enabled="1">
          <Option type="Map">
            <Option value="0" name="angle" type="QString"/>
            <Option value="square" name="cap_style" type="QString"/>
            <Option value="240,228,66,255" name="color" type="QString"/>
            <Option value="1" name="horizontal_anchor_point" type="QString"/>
            <Option value="bevel" name="joinstyle" type="QString"/>
            <Option value="diamond" name="name" type="QString"/>
            <Option value="0,0" name="offset" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="offset_map_unit_scale" type="QString"/>
            <Option value="MM" name="offset_unit" type="QString"/>
            <Option value="34,34,34,255" name="outline_color" type="QString"/>
            <Option value="solid" name="outline_style" type="QString"/>
            <Option value="0.25" name="outline_width" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="outline_width_map_unit_scale" type="QString"/>
            <Option value="MM" name="outline_width_unit" type="QString"/>
            <Option value="diameter" name="scale_method" type="QString"/>
            <Option value="4.6" name="size" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="size_map_unit_scale" type="QString"/>
            <Option value="MM" name="size_unit" type="QString"/>
            <Option value="1" name="vertical_anchor_point" type="QString"/>
          </Option>
          <prop k="angle" v="0"/>
          <prop k="cap_style" v="square"/>
          <prop k="color" v="240,228,66,255"/>
          <prop k="horizontal_anchor_point" v="1"/>
          <prop k="joinstyle" v="bevel"/>
          <prop k="name" v="diamond"/>
          <prop k="offset" v="0,0"/>
          <prop k="offset_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="offset_unit" v="MM"/>
          <prop k="outline_color" v="34,34,34,255"/>
          <prop k="outline_style" v="solid"/>
          <prop k="outline_width" v="0.25"/>
          <prop k="outline_width_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="outline_width_unit" v="MM"/>
          <prop k="scale_method" v="diameter"/>
          <prop k="size" v="4.6"/>
          <prop k="size_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="size_unit" v="MM"/>
          <prop k="vertical_anchor_point" v="1"/>
          <data_defined_properties>
            <Option type="Map">
              <Option value="" name="name" type="QString"/>
              <Option name="properties"/>
              <Option value="collection" name="type" type="QString"/>
            </Option>
          </data_defined_properties>
        </layer>
      </symbol>
      <symbol alpha="1" name="4" force_rhr="0" clip_to_extent="1" type="marker">
        <data_defined_properties>
          <Option type="Map">
            <Option value="" name="name" type="QString"/>
            <Option name="properties"/>
            <Option value="collection" name="type" type="QString"/>
          </Option>
        </data_defined_properties>
        <layer class="SimpleMarker" locked="0" pass="1" enabled="1">
          <Option type="Map">
            <Option value="0" name="angle" type="QString"/>
            <Option value="square" name="cap_style" type="QString"/>
            <Option value="0,114,178,255" name="color" type="QString"/>
            <Option value="1" name="horizontal_anchor_point" type="QString"/>
            <Option value="bevel" name="joinstyle" type="QString"/>
            <Option value="circle" name="name" type="QString"/>
            <Option value="0,0" name="offset" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="offset_map_unit_scale" type="QString"/>
            <Option value="MM" name="offset_unit" type="QString"/>
            <Option value="34,34,34,255" name="outline_color" type="QString"/>
            <Option value="solid" name="outline_style" type="QString"/>
            <Option value="0.25" name="outline_width" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="outline_width_map_unit_scale" type="QString"/>
            <Option value="MM" name="outline_width_unit" type="QString"/>
            <Option value="diameter" name="scale_method" type="QString"/>
            <Option value="3.4" name="size" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="size_map_unit_scale" type="QString"/>
            <Option value="MM" name="size_unit" type="QString"/>
            <Option value="1" name="vertical_anchor_point" type="QString"/>
          </Option>
          <prop k="angle" v="0"/>
          <prop k="cap_style" v="square"/>
          <prop k="color" v="0,114,178,255"/>
          <prop k="horizontal_anchor_point" v="1"/>
          <prop k="joinstyle" v="bevel"/>
          <prop k="name" v="circle"/>
          <prop k="offset" v="0,0"/>
          <prop k="offset_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="offset_unit" v="MM"/>
          <prop k="outline_color" v="34,34,34,255"/>
          <prop k="outline_style" v="solid"/>
          <prop k="outline_width" v="0.25"/>
          <prop k="outline_width_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="outline_width_unit" v="MM"/>
          <prop k="scale_method" v="diameter"/>
          <prop k="size" v="3.4"/>
          <prop k="size_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="size_unit" v="MM"/>
          <prop k="vertical_anchor_point" v="1"/>
          <data_defined_properties>
            <Option type="Map">
              <Option value="" name="name" type="QString"/>
              <Option name="properties"/>
              <Option value="collection" name="type" type="QString"/>
            </Option>
          </data_defined_properties>
        </layer>
      </symbol>
      <symbol alpha="1" name="5" force_rhr="0" clip_to_extent="1" type="marker">
        <data_defined_properties>
          <Option type="Map">
            <Option value="" name="name" type="QString"/>
            <Option name="properties"/>
            <Option value="collection" name="type" type="QString"/>
          </Option>
        </data_defined_properties>
        <layer class="SimpleMarker" locked="0" pass="0" enabled="1">
          <Option type="Map">
            <Option value="0" name="angle" type="QString"/>
            <Option value="square" name="cap_style" type="QString"/>
            <Option value="187,187,187,255" name="color" type="QString"/>
            <Option value="1" name="horizontal_anchor_point" type="QString"/>
            <Option value="bevel" name="joinstyle" type="QString"/>
            <Option value="cross_fill" name="name" type="QString"/>
            <Option value="0,0" name="offset" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="offset_map_unit_scale" type="QString"/>
            <Option value="MM" name="offset_unit" type="QString"/>
            <Option value="34,34,34,255" name="outline_color" type="QString"/>
            <Option value="solid" name="outline_style" type="QString"/>
            <Option value="0.25" name="outline_width" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="outline_width_map_unit_scale" type="QString"/>
            <Option value="MM" name="outline_width_unit" type="QString"/>
            <Option value="diameter" name="scale_method" type="QString"/>
            <Option value="2.8" name="size" type="QString"/>
            <Option value="3x:0,0,0,0,0,0" name="size_map_unit_scale" type="QString"/>
            <Option value="MM" name="size_unit" type="QString"/>
            <Option value="1" name="vertical_anchor_point" type="QString"/>
          </Option>
          <prop k="angle" v="0"/>
          <prop k="cap_style" v="square"/>
          <prop k="color" v="187,187,187,255"/>
          <prop k="horizontal_anchor_point" v="1"/>
          <prop k="joinstyle" v="bevel"/>
          <prop k="name" v="cross_fill"/>
          <prop k="offset" v="0,0"/>
          <prop k="offset_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="offset_unit" v="MM"/>
          <prop k="outline_color" v="34,34,34,255"/>
          <prop k="outline_style" v="solid"/>
          <prop k="outline_width" v="0.25"/>
          <prop k="outline_width_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="outline_width_unit" v="MM"/>
          <prop k="scale_method" v="diameter"/>
          <prop k="size" v="2.8"/>
          <prop k="size_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="size_unit" v="MM"/>
          <prop k="vertical_anchor_point" v="1"/>
          <data_defined_properties>
            <Option type="Map">
              <Option value="" name="name" type="QString"/>
              <Option name="properties"/>
              <Option value="collection" name="type" type="QString"/>
            </Option>
          </data_defined_properties>
        </layer>
      </symbol>
    </symbols>
    <rotation/>
    <sizescale/>
  </renderer-v2>
  <customproperties>
    <Option/>
  </customproperties>
  <blendMode>0</blendMode>
  <featureBlendMode>0</featureBlendMode>
  <layerOpacity>1</layerOpacity>
  <geometryOptions geometryPrecision="0" removeDuplicateNodes="0">
    <activeChecks type="StringList">
      <Option value="" type="QString"/>
    </activeChecks>
    <checkConfiguration/>
  </geometryOptions>
  <legend showLabelLegend="0" type="default-vector"/>
  <referencedLayers/>
  <fieldConfiguration>
    <field name="crossing_i" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="pipe_id" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="route_id" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="route" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="highway" name="highway" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="railroad" name="railroad" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="kind" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="crossing" name="crossing" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="touch" name="touch" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="along" name="along" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="station_m" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="verdict" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="utilisatio" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="governing" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="reason" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="remedy" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="assumed" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="needs" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="advice" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="angle_deg" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="cover_m" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="cover_max_" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="cover_sour" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="tracks" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="s_barlow_m" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="s_earth_mp" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="ds_hoop_mp" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="ds_long_mp" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="s_eff_mpa" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="design_pre" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="f_used" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="e_used" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="t_used" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="required_w" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="max_pressu" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="required_g" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="pass_cover" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="pass_cov_1" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="required_t" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="required_c" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="max_fill_m" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="imperfect_" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="check_barl" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="util_barlo" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="check_effe" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="util_effec" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="check_girt" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="util_girth" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="check_seam" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="util_seam_" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="check_angl" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="util_angle" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="check_cove" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="util_cover" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="check_ditc" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="util_ditch" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="check_row" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="util_row" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="check_min_" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="util_min_w" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="check_di_1" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="util_dit_1" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="check_casi" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="util_casin" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="check_ca_1" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="util_cas_1" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="check_ca_2" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="util_cas_2" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="check_test" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="util_test_" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="check_te_1" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="util_tes_1" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="operator" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="authority" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="route_clas" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="material" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="steel" name="steel" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="concrete" name="concrete" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="plastic" name="plastic" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="clay" name="clay" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="iron" name="iron" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="asbestos_cement" name="asbestos_cement" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="corrugated_metal" name="corrugated_metal" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="masonry" name="masonry" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="other" name="other" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="diameter_m" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="od_mm" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="wall_mm" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="unit_weigh" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="width_m" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="pavement" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="flexible" name="flexible" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="rigid" name="rigid" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="none" name="none" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="pressure_m" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="traffic" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="no" name="no" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="yes" name="yes" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="bridge" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="no" name="no" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="yes" name="yes" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="tunnel" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="no" name="no" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="yes" name="yes" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="overhead" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="no" name="no" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="yes" name="yes" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="grade" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="A25" name="A25" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="A" name="A" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="B" name="B" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="X42" name="X42" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="X46" name="X46" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="X52" name="X52" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="X56" name="X56" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="X60" name="X60" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="X65" name="X65" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="X70" name="X70" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="X80" name="X80" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="smys_mpa" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="yield_test" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="yield_te_1" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="yield_tens" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="schedule" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="10" name="10" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="20" name="20" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="30" name="30" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="40" name="40" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="60" name="60" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="80" name="80" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="100" name="100" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="120" name="120" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="140" name="140" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="160" name="160" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="STD" name="STD" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="XS" name="XS" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="wall_measu" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="wall_mea_1" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="seam" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="seamless" name="seamless" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="erw" name="erw" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="saw" name="saw" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="flash" name="flash" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="fusion" name="fusion" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="lap" name="lap" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="butt" name="butt" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="other" name="other" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="product" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="gas" name="gas" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="liquid" name="liquid" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="hvl" name="hvl" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="location_c" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="design_fac" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="joint_fact" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="reheated" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="no" name="no" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="yes" name="yes" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="platform" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="no" name="no" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="yes" name="yes" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="temp_insta" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="temp_max_c" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="temp_min_c" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="installati" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="bored" name="bored" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="trenched" name="trenched" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="hdd" name="hdd" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="bore_diame" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="soil_type" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="A" name="A" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="B" name="B" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="e_prime_mp" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="e_resilien" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="public_roa" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="no" name="no" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="yes" name="yes" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="wheel_sing" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="wheel_tand" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="rail_load_" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="track_clas" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="main" name="main" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="secondary" name="secondary" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="girth_weld" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="cover_ditc" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="cover_row_" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="ditch_in_r" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="no" name="no" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="yes" name="yes" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="protected" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="no" name="no" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="yes" name="yes" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="cased" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="no" name="no" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="yes" name="yes" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="casing_od_" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="casing_wal" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="casing_len" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="casing_coa" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="no" name="no" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="yes" name="yes" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="casing_sea" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="no" name="no" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="yes" name="yes" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="track_spre" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="toe_span_m" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="ditch_span" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="inside_dia" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="shape" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="circular" name="circular" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="other" name="other" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="pipe_class" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="NP1" name="NP1" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="NP2" name="NP2" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="NP3" name="NP3" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="NP4" name="NP4" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="I" name="I" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="II" name="II" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="III" name="III" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="IV" name="IV" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="V" name="V" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="P1" name="P1" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="P2" name="P2" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="P3" name="P3" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="test_load_" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="reinforced" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="no" name="no" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="yes" name="yes" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="test_press" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="pipe_lengt" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="condition" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="trench" name="trench" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="wide_trench" name="wide_trench" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="positive_projection" name="positive_projection" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="negative_projection" name="negative_projection" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="imperfect_trench" name="imperfect_trench" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="bedding" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="A" name="A" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="B" name="B" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="C" name="C" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="D" name="D" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="foundation" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="earth" name="earth" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="rock" name="rock" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="compacted" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="no" name="no" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="yes" name="yes" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="cradle_rat" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="trench_wid" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="pipes_in_t" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="k_mu" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="settlement" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="projection" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="negative_p" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="surcharge_" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="vehicle" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="irc_class_a" name="irc_class_a" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="irc_class_aa" name="irc_class_aa" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="irc_70r" name="irc_70r" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="broad_gauge_25t" name="broad_gauge_25t" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="wheel_load" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="load_lengt" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="load_type" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="road" name="road" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="rail" name="rail" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="aircraft" name="aircraft" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="static" name="static" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="rough_surf" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="no" name="no" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="yes" name="yes" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="gradient" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="invert_up_" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="invert_dow" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="ground_up_" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="ground_dow" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="z_is" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="List">
              <Option type="Map">
                <Option value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" name="" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="top" name="top" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="centre" name="centre" type="QString"/>
              </Option>
              <Option type="Map">
                <Option value="invert" name="invert" type="QString"/>
              </Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="datum_offs" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="rail_offse" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="row_width_" configurationFlags="None">
      <editWidget type="TextEdit">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="profile" configurationFlags="None">
      <editWidget type="Hidden">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="origins" configurationFlags="None">
      <editWidget type="Hidden">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="findings" configurationFlags="None">
      <editWidget type="Hidden">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="as_checked" configurationFlags="None">
      <editWidget type="Hidden">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="basis" configurationFlags="None">
      <editWidget type="Hidden">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
  </fieldConfiguration>
  <aliases>
    <alias index="0" name="Crossing" field="crossing_i"/>
    <alias index="1" name="Pipe" field="pipe_id"/>
    <alias index="2" name="Road or railway" field="route_id"/>
    <alias index="3" name="Route" field="route"/>
    <alias index="4" name="Kind" field="kind"/>
    <alias index="5" name="Station (m)" field="station_m"/>
    <alias index="6" name="Verdict" field="verdict"/>
    <alias index="7" name="Utilisation" field="utilisatio"/>
    <alias index="8" name="Governing check" field="governing"/>
    <alias index="9" name="Reason" field="reason"/>
    <alias index="10" name="Remedy" field="remedy"/>
    <alias index="11" name="Assumed" field="assumed"/>
    <alias index="12" name="Inputs needed" field="needs"/>
    <alias index="13" name="Advice" field="advice"/>
    <alias index="14" name="Angle (°)" field="angle_deg"/>
    <alias index="15" name="Cover (m)" field="cover_m"/>
    <alias index="16" name="Greatest cover (m)" field="cover_max_"/>
    <alias index="17" name="Source of cover" field="cover_sour"/>
    <alias index="18" name="Tracks" field="tracks"/>
    <alias index="19" name="Barlow stress (MPa)" field="s_barlow_m"/>
    <alias index="20" name="Earth load stress (MPa)" field="s_earth_mp"/>
    <alias index="21" name="Cyclic circumferential stress (MPa)" field="ds_hoop_mp"/>
    <alias index="22" name="Cyclic longitudinal stress (MPa)" field="ds_long_mp"/>
    <alias index="23" name="Effective stress (MPa)" field="s_eff_mpa"/>
    <alias index="24" name="Design pressure (MPa)" field="design_pre"/>
    <alias index="25" name="F used" field="f_used"/>
    <alias index="26" name="E used" field="e_used"/>
    <alias index="27" name="T used" field="t_used"/>
    <alias index="28" name="Required wall (mm)" field="required_w"/>
    <alias index="29" name="Highest passing pressure (MPa)" field="max_pressu"/>
    <alias index="30" name="Required grade" field="required_g"/>
    <alias index="31" name="Least passing cover (m)" field="pass_cover"/>
    <alias index="32" name="Greatest passing cover (m)" field="pass_cov_1"/>
    <alias index="33" name="Required test load (kN/m)" field="required_t"/>
    <alias index="34" name="Required class" field="required_c"/>
    <alias index="35" name="Permissible fill (m)" field="max_fill_m"/>
    <alias index="36" name="Depth of imperfect trench (m)" field="imperfect_"/>
    <alias index="37" name="Barlow stress: outcome" field="check_barl"/>
    <alias index="38" name="Barlow stress: utilisation" field="util_barlo"/>
    <alias index="39" name="Effective stress: outcome" field="check_effe"/>
    <alias index="40" name="Effective stress: utilisation" field="util_effec"/>
    <alias index="41" name="Girth weld fatigue: outcome" field="check_girt"/>
    <alias index="42" name="Girth weld fatigue: utilisation" field="util_girth"/>
    <alias index="43" name="Seam weld fatigue: outcome" field="check_seam"/>
    <alias index="44" name="Seam weld fatigue: utilisation" field="util_seam_"/>
    <alias index="45" name="Angle: outcome" field="check_angl"/>
    <alias index="46" name="Angle: utilisation" field="util_angle"/>
    <alias index="47" name="Cover: outcome" field="check_cove"/>
    <alias index="48" name="Cover: utilisation" field="util_cover"/>
    <alias index="49" name="Cover in ditches: outcome" field="check_ditc"/>
    <alias index="50" name="Cover in ditches: utilisation" field="util_ditch"/>
    <alias index="51" name="Cover in the right-of-way: outcome" field="check_row"/>
    <alias index="52" name="Cover in the right-of-way: utilisation" field="util_row"/>
    <alias index="53" name="Least measured wall: outcome" field="check_min_"/>
    <alias index="54" name="Least measured wall: utilisation" field="util_min_w"/>
    <alias index="55" name="Federal ditch cover: outcome" field="check_di_1"/>
    <alias index="56" name="Federal ditch cover: utilisation" field="util_dit_1"/>
    <alias index="57" name="Casing diameter: outcome" field="check_casi"/>
    <alias index="58" name="Casing diameter: utilisation" field="util_casin"/>
    <alias index="59" name="Casing wall: outcome" field="check_ca_1"/>
    <alias index="60" name="Casing wall: utilisation" field="util_cas_1"/>
    <alias index="61" name="Reach of the casing: outcome" field="check_ca_2"/>
    <alias index="62" name="Reach of the casing: utilisation" field="util_cas_2"/>
    <alias index="63" name="Required test load: outcome" field="check_test"/>
    <alias index="64" name="Required test load: utilisation" field="util_test_"/>
    <alias index="65" name="Working pressure: outcome" field="check_te_1"/>
    <alias index="66" name="Working pressure: utilisation" field="util_tes_1"/>
    <alias index="67" name="Operator" field="operator"/>
    <alias index="68" name="Authority" field="authority"/>
    <alias index="69" name="Road class" field="route_clas"/>
    <alias index="70" name="Material" field="material"/>
    <alias index="71" name="Diameter (mm)" field="diameter_m"/>
    <alias index="72" name="Outside diameter (mm)" field="od_mm"/>
    <alias index="73" name="Wall (mm)" field="wall_mm"/>
    <alias index="74" name="Soil unit weight (kN/m³)" field="unit_weigh"/>
    <alias index="75" name="Width (m)" field="width_m"/>
    <alias index="76" name="Pavement" field="pavement"/>
    <alias index="77" name="Pressure (MPa)" field="pressure_m"/>
    <alias index="78" name="Carries traffic" field="traffic"/>
    <alias index="79" name="On a bridge" field="bridge"/>
    <alias index="80" name="In a tunnel" field="tunnel"/>
    <alias index="81" name="Above ground" field="overhead"/>
    <alias index="82" name="Grade" field="grade"/>
    <alias index="83" name="SMYS (MPa)" field="smys_mpa"/>
    <alias index="84" name="Mean tested yield (MPa)" field="yield_test"/>
    <alias index="85" name="Lowest tested yield (MPa)" field="yield_te_1"/>
    <alias index="86" name="Yield-tensile ratio" field="yield_tens"/>
    <alias index="87" name="Pipe schedule" field="schedule"/>
    <alias index="88" name="Mean measured wall (mm)" field="wall_measu"/>
    <alias index="89" name="Least measured wall (mm)" field="wall_mea_1"/>
    <alias index="90" name="Seam" field="seam"/>
    <alias index="91" name="Product" field="product"/>
    <alias index="92" name="Location class" field="location_c"/>
    <alias index="93" name="Design factor F" field="design_fac"/>
    <alias index="94" name="Joint factor E" field="joint_fact"/>
    <alias index="95" name="Reheated" field="reheated"/>
    <alias index="96" name="On a platform" field="platform"/>
    <alias index="97" name="Installation temperature (°C)" field="temp_insta"/>
    <alias index="98" name="Highest temperature (°C)" field="temp_max_c"/>
    <alias index="99" name="Lowest temperature (°C)" field="temp_min_c"/>
    <alias index="100" name="Installation" field="installati"/>
    <alias index="101" name="Bored diameter (mm)" field="bore_diame"/>
    <alias index="102" name="Soil type" field="soil_type"/>
    <alias index="103" name="Soil reaction E' (MPa)" field="e_prime_mp"/>
    <alias index="104" name="Resilient modulus Er (MPa)" field="e_resilien"/>
    <alias index="105" name="Public road" field="public_roa"/>
    <alias index="106" name="Single-axle wheel load (kN)" field="wheel_sing"/>
    <alias index="107" name="Tandem-axle wheel load (kN)" field="wheel_tand"/>
    <alias index="108" name="Rail load (kPa)" field="rail_load_"/>
    <alias index="109" name="Track class" field="track_clas"/>
    <alias index="110" name="Girth weld distance (m)" field="girth_weld"/>
    <alias index="111" name="Cover in ditches (m)" field="cover_ditc"/>
    <alias index="112" name="Cover in the right-of-way (m)" field="cover_row_"/>
    <alias index="113" name="Ditch in rock" field="ditch_in_r"/>
    <alias index="114" name="Protected" field="protected"/>
    <alias index="115" name="Cased" field="cased"/>
    <alias index="116" name="Casing diameter (mm)" field="casing_od_"/>
    <alias index="117" name="Casing wall (mm)" field="casing_wal"/>
    <alias index="118" name="Casing length (m)" field="casing_len"/>
    <alias index="119" name="Casing coated" field="casing_coa"/>
    <alias index="120" name="Casing sealed" field="casing_sea"/>
    <alias index="121" name="Spread of tracks (m)" field="track_spre"/>
    <alias index="122" name="Span of slopes (m)" field="toe_span_m"/>
    <alias index="123" name="Span of ditches (m)" field="ditch_span"/>
    <alias index="124" name="Inside diameter (mm)" field="inside_dia"/>
    <alias index="125" name="Shape" field="shape"/>
    <alias index="126" name="Pipe class" field="pipe_class"/>
    <alias index="127" name="Test load (kN/m)" field="test_load_"/>
    <alias index="128" name="Reinforced" field="reinforced"/>
    <alias index="129" name="Test pressure (MPa)" field="test_press"/>
    <alias index="130" name="Length of one pipe (m)" field="pipe_lengt"/>
    <alias index="131" name="Installation condition" field="condition"/>
    <alias index="132" name="Bedding" field="bedding"/>
    <alias index="133" name="Foundation" field="foundation"/>
    <alias index="134" name="Side fill compacted" field="compacted"/>
    <alias index="135" name="Cradle ratio X" field="cradle_rat"/>
    <alias index="136" name="Trench width (m)" field="trench_wid"/>
    <alias index="137" name="Pipes in the trench" field="pipes_in_t"/>
    <alias index="138" name="Fill friction K-mu" field="k_mu"/>
    <alias index="139" name="Settlement ratio" field="settlement"/>
    <alias index="140" name="Projection ratio" field="projection"/>
    <alias index="141" name="Negative projection ratio" field="negative_p"/>
    <alias index="142" name="Surcharge (kPa)" field="surcharge_"/>
    <alias index="143" name="Vehicle" field="vehicle"/>
    <alias index="144" name="Wheel load (kN)" field="wheel_load"/>
    <alias index="145" name="Load length (m)" field="load_lengt"/>
    <alias index="146" name="Load type" field="load_type"/>
    <alias index="147" name="Rough surface" field="rough_surf"/>
    <alias index="148" name="Gradient" field="gradient"/>
    <alias index="149" name="Upstream invert (m)" field="invert_up_"/>
    <alias index="150" name="Downstream invert (m)" field="invert_dow"/>
    <alias index="151" name="Upstream ground (m)" field="ground_up_"/>
    <alias index="152" name="Downstream ground (m)" field="ground_dow"/>
    <alias index="153" name="Level that Z gives" field="z_is"/>
    <alias index="154" name="Datum offset (m)" field="datum_offs"/>
    <alias index="155" name="DEM to base of rail (m)" field="rail_offse"/>
    <alias index="156" name="Right-of-way width (m)" field="row_width_"/>
    <alias index="157" name="Profile" field="profile"/>
    <alias index="158" name="Origins of inputs" field="origins"/>
    <alias index="159" name="Findings" field="findings"/>
    <alias index="160" name="Inputs as checked" field="as_checked"/>
    <alias index="161" name="Design basis" field="basis"/>
  </aliases>
  <defaults>
    <default applyOnUpdate="0" field="crossing_i" expression=""/>
    <default applyOnUpdate="0" field="pipe_id" expression=""/>
    <default applyOnUpdate="0" field="route_id" expression=""/>
    <default applyOnUpdate="0" field="route" expression=""/>
    <default applyOnUpdate="0" field="kind" expression=""/>
    <default applyOnUpdate="0" field="station_m" expression=""/>
    <default applyOnUpdate="0" field="verdict" expression=""/>
    <default applyOnUpdate="0" field="utilisatio" expression=""/>
    <default applyOnUpdate="0" field="governing" expression=""/>
    <default applyOnUpdate="0" field="reason" expression=""/>
    <default applyOnUpdate="0" field="remedy" expression=""/>
    <default applyOnUpdate="0" field="assumed" expression=""/>
    <default applyOnUpdate="0" field="needs" expression=""/>
    <default applyOnUpdate="0" field="advice" expression=""/>
    <default applyOnUpdate="0" field="angle_deg" expression=""/>
    <default applyOnUpdate="0" field="cover_m" expression=""/>
    <default applyOnUpdate="0" field="cover_max_" expression=""/>
    <default applyOnUpdate="0" field="cover_sour" expression=""/>
    <default applyOnUpdate="0" field="tracks" expression=""/>
    <default applyOnUpdate="0" field="s_barlow_m" expression=""/>
    <default applyOnUpdate="0" field="s_earth_mp" expression=""/>
    <default applyOnUpdate="0" field="ds_hoop_mp" expression=""/>
    <default applyOnUpdate="0" field="ds_long_mp" expression=""/>
    <default applyOnUpdate="0" field="s_eff_mpa" expression=""/>
    <default applyOnUpdate="0" field="design_pre" expression=""/>
    <default applyOnUpdate="0" field="f_used" expression=""/>
    <default applyOnUpdate="0" field="e_used" expression=""/>
    <default applyOnUpdate="0" field="t_used" expression=""/>
    <default applyOnUpdate="0" field="required_w" expression=""/>
    <default applyOnUpdate="0" field="max_pressu" expression=""/>
    <default applyOnUpdate="0" field="required_g" expression=""/>
    <default applyOnUpdate="0" field="pass_cover" expression=""/>
    <default applyOnUpdate="0" field="pass_cov_1" expression=""/>
    <default applyOnUpdate="0" field="required_t" expression=""/>
    <default applyOnUpdate="0" field="required_c" expression=""/>
    <default applyOnUpdate="0" field="max_fill_m" expression=""/>
    <default applyOnUpdate="0" field="imperfect_" expression=""/>
    <default applyOnUpdate="0" field="check_barl" expression=""/>
    <default applyOnUpdate="0" field="util_barlo" expression=""/>
    <default applyOnUpdate="0" field="check_effe" expression=""/>
    <default applyOnUpdate="0" field="util_effec" expression=""/>
    <default applyOnUpdate="0" field="check_girt" expression=""/>
    <default applyOnUpdate="0" field="util_girth" expression=""/>
    <default applyOnUpdate="0" field="check_seam" expression=""/>
    <default applyOnUpdate="0" field="util_seam_" expression=""/>
    <default applyOnUpdate="0" field="check_angl" expression=""/>
    <default applyOnUpdate="0" field="util_angle" expression=""/>
    <default applyOnUpdate="0" field="check_cove" expression=""/>
    <default applyOnUpdate="0" field="util_cover" expression=""/>
    <default applyOnUpdate="0" field="check_ditc" expression=""/>
    <default applyOnUpdate="0" field="util_ditch" expression=""/>
    <default applyOnUpdate="0" field="check_row" expression=""/>
    <default applyOnUpdate="0" field="util_row" expression=""/>
    <default applyOnUpdate="0" field="check_min_" expression=""/>
    <default applyOnUpdate="0" field="util_min_w" expression=""/>
    <default applyOnUpdate="0" field="check_di_1" expression=""/>
    <default applyOnUpdate="0" field="util_dit_1" expression=""/>
    <default applyOnUpdate="0" field="check_casi" expression=""/>
    <default applyOnUpdate="0" field="util_casin" expression=""/>
    <default applyOnUpdate="0" field="check_ca_1" expression=""/>
    <default applyOnUpdate="0" field="util_cas_1" expression=""/>
    <default applyOnUpdate="0" field="check_ca_2" expression=""/>
    <default applyOnUpdate="0" field="util_cas_2" expression=""/>
    <default applyOnUpdate="0" field="check_test" expression=""/>
    <default applyOnUpdate="0" field="util_test_" expression=""/>
    <default applyOnUpdate="0" field="check_te_1" expression=""/>
    <default applyOnUpdate="0" field="util_tes_1" expression=""/>
    <default applyOnUpdate="0" field="operator" expression=""/>
    <default applyOnUpdate="0" field="authority" expression=""/>
    <default applyOnUpdate="0" field="route_clas" expression=""/>
    <default applyOnUpdate="0" field="material" expression=""/>
    <default applyOnUpdate="0" field="diameter_m" expression=""/>
    <default applyOnUpdate="0" field="od_mm" expression=""/>
    <default applyOnUpdate="0" field="wall_mm" expression=""/>
    <default applyOnUpdate="0" field="unit_weigh" expression=""/>
    <default applyOnUpdate="0" field="width_m" expression=""/>
    <default applyOnUpdate="0" field="pavement" expression=""/>
    <default applyOnUpdate="0" field="pressure_m" expression=""/>
    <default applyOnUpdate="0" field="traffic" expression=""/>
    <default applyOnUpdate="0" field="bridge" expression=""/>
    <default applyOnUpdate="0" field="tunnel" expression=""/>
    <default applyOnUpdate="0" field="overhead" expression=""/>
    <default applyOnUpdate="0" field="grade" expression=""/>
    <default applyOnUpdate="0" field="smys_mpa" expression=""/>
    <default applyOnUpdate="0" field="yield_test" expression=""/>
    <default applyOnUpdate="0" field="yield_te_1" expression=""/>
    <default applyOnUpdate="0" field="yield_tens" expression=""/>
    <default applyOnUpdate="0" field="schedule" expression=""/>
    <default applyOnUpdate="0" field="wall_measu" expression=""/>
    <default applyOnUpdate="0" field="wall_mea_1" expression=""/>
    <default applyOnUpdate="0" field="seam" expression=""/>
    <default applyOnUpdate="0" field="product" expression=""/>
    <default applyOnUpdate="0" field="location_c" expression=""/>
    <default applyOnUpdate="0" field="design_fac" expression=""/>
    <default applyOnUpdate="0" field="joint_fact" expression=""/>
    <default applyOnUpdate="0" field="reheated" expression=""/>
    <default applyOnUpdate="0" field="platform" expression=""/>
    <default applyOnUpdate="0" field="temp_insta" expression=""/>
    <default applyOnUpdate="0" field="temp_max_c" expression=""/>
    <default applyOnUpdate="0" field="temp_min_c" expression=""/>
    <default applyOnUpdate="0" field="installati" expression=""/>
    <default applyOnUpdate="0" field="bore_diame" expression=""/>
    <default applyOnUpdate="0" field="soil_type" expression=""/>
    <default applyOnUpdate="0" field="e_prime_mp" expression=""/>
    <default applyOnUpdate="0" field="e_resilien" expression=""/>
    <default applyOnUpdate="0" field="public_roa" expression=""/>
    <default applyOnUpdate="0" field="wheel_sing" expression=""/>
    <default applyOnUpdate="0" field="wheel_tand" expression=""/>
    <default applyOnUpdate="0" field="rail_load_" expression=""/>
    <default applyOnUpdate="0" field="track_clas" expression=""/>
    <default applyOnUpdate="0" field="girth_weld" expression=""/>
    <default applyOnUpdate="0" field="cover_ditc" expression=""/>
    <default applyOnUpdate="0" field="cover_row_" expression=""/>
    <default applyOnUpdate="0" field="ditch_in_r" expression=""/>
    <default applyOnUpdate="0" field="protected" expression=""/>
    <default applyOnUpdate="0" field="cased" expression=""/>
    <default applyOnUpdate="0" field="casing_od_" expression=""/>
    <default applyOnUpdate="0" field="casing_wal" expression=""/>
    <default applyOnUpdate="0" field="casing_len" expression=""/>
    <default applyOnUpdate="0" field="casing_coa" expression=""/>
    <default applyOnUpdate="0" field="casing_sea" expression=""/>
    <default applyOnUpdate="0" field="track_spre" expression=""/>
    <default applyOnUpdate="0" field="toe_span_m" expression=""/>
    <default applyOnUpdate="0" field="ditch_span" expression=""/>
    <default applyOnUpdate="0" field="inside_dia" expression=""/>
    <default applyOnUpdate="0" field="shape" expression=""/>
    <default applyOnUpdate="0" field="pipe_class" expression=""/>
    <default applyOnUpdate="0" field="test_load_" expression=""/>
    <default applyOnUpdate="0" field="reinforced" expression=""/>
    <default applyOnUpdate="0" field="test_press" expression=""/>
    <default applyOnUpdate="0" field="pipe_lengt" expression=""/>
    <default applyOnUpdate="0" field="condition" expression=""/>
    <default applyOnUpdate="0" field="bedding" expression=""/>
    <default applyOnUpdate="0" field="foundation" expression=""/>
    <default applyOnUpdate="0" field="compacted" expression=""/>
    <default applyOnUpdate="0" field="cradle_rat" expression=""/>
    <default applyOnUpdate="0" field="trench_wid" expression=""/>
    <default applyOnUpdate="0" field="pipes_in_t" expression=""/>
    <default applyOnUpdate="0" field="k_mu" expression=""/>
    <default applyOnUpdate="0" field="settlement" expression=""/>
    <default applyOnUpdate="0" field="projection" expression=""/>
    <default applyOnUpdate="0" field="negative_p" expression=""/>
    <default applyOnUpdate="0" field="surcharge_" expression=""/>
    <default applyOnUpdate="0" field="vehicle" expression=""/>
    <default applyOnUpdate="0" field="wheel_load" expression=""/>
    <default applyOnUpdate="0" field="load_lengt" expression=""/>
    <default applyOnUpdate="0" field="load_type" expression=""/>
    <default applyOnUpdate="0" field="rough_surf" expression=""/>
    <default applyOnUpdate="0" field="gradient" expression=""/>
    <default applyOnUpdate="0" field="invert_up_" expression=""/>
    <default applyOnUpdate="0" field="invert_dow" expression=""/>
    <default applyOnUpdate="0" field="ground_up_" expression=""/>
    <default applyOnUpdate="0" field="ground_dow" expression=""/>
    <default applyOnUpdate="0" field="z_is" expression=""/>
    <default applyOnUpdate="0" field="datum_offs" expression=""/>
    <default applyOnUpdate="0" field="rail_offse" expression=""/>
    <default applyOnUpdate="0" field="row_width_" expression=""/>
    <default applyOnUpdate="0" field="profile" expression=""/>
    <default applyOnUpdate="0" field="origins" expression=""/>
    <default applyOnUpdate="0" field="findings" expression=""/>
    <default applyOnUpdate="0" field="as_checked" expression=""/>
    <default applyOnUpdate="0" field="basis" expression=""/>
  </defaults>
  <constraints>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="crossing_i" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="pipe_id" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="route_id" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="route" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="kind" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="station_m" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="verdict" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="utilisatio" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="governing" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="reason" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="remedy" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="assumed" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="needs" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="advice" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="angle_deg" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="cover_m" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="cover_max_" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="cover_sour" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="tracks" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="s_barlow_m" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="s_earth_mp" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="ds_hoop_mp" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="ds_long_mp" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="s_eff_mpa" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="design_pre" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="f_used" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="e_used" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="t_used" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="required_w" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="max_pressu" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="required_g" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="pass_cover" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="pass_cov_1" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="required_t" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="required_c" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="max_fill_m" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="imperfect_" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="check_barl" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="util_barlo" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="check_effe" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="util_effec" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="check_girt" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="util_girth" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="check_seam" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="util_seam_" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="check_angl" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="util_angle" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="check_cove" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="util_cover" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="check_ditc" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="util_ditch" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="check_row" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="util_row" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="check_min_" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="util_min_w" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="check_di_1" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="util_dit_1" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="check_casi" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="util_casin" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="check_ca_1" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="util_cas_1" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="check_ca_2" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="util_cas_2" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="check_test" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="util_test_" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="check_te_1" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="util_tes_1" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="operator" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="authority" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="route_clas" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="material" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="diameter_m" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="od_mm" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="wall_mm" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="unit_weigh" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="width_m" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="pavement" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="pressure_m" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="traffic" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="bridge" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="tunnel" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="overhead" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="grade" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="smys_mpa" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="yield_test" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="yield_te_1" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="yield_tens" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="schedule" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="wall_measu" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="wall_mea_1" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="seam" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="product" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="location_c" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="design_fac" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="joint_fact" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="reheated" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="platform" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="temp_insta" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="temp_max_c" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="temp_min_c" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="installati" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="bore_diame" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="soil_type" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="e_prime_mp" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="e_resilien" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="public_roa" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="wheel_sing" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="wheel_tand" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="rail_load_" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="track_clas" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="girth_weld" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="cover_ditc" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="cover_row_" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="ditch_in_r" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="protected" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="cased" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="casing_od_" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="casing_wal" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="casing_len" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="casing_coa" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="casing_sea" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="track_spre" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="toe_span_m" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="ditch_span" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="inside_dia" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="shape" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="pipe_class" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="test_load_" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="reinforced" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="test_press" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="pipe_lengt" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="condition" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="bedding" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="foundation" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="compacted" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="cradle_rat" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="trench_wid" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="pipes_in_t" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="k_mu" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="settlement" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="projection" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="negative_p" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="surcharge_" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="vehicle" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="wheel_load" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="load_lengt" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="load_type" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="rough_surf" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="gradient" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="invert_up_" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="invert_dow" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="ground_up_" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="ground_dow" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="z_is" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="datum_offs" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="rail_offse" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="row_width_" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="profile" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="origins" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="findings" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="as_checked" notnull_strength="0"/>
    <constraint unique_strength="0" constraints="0" exp_strength="0" field="basis" notnull_strength="0"/>
  </constraints>
  <constraintExpressions>
    <constraint field="crossing_i" exp="" desc=""/>
    <constraint field="pipe_id" exp="" desc=""/>
    <constraint field="route_id" exp="" desc=""/>
    <constraint field="route" exp="" desc=""/>
    <constraint field="kind" exp="" desc=""/>
    <constraint field="station_m" exp="" desc=""/>
    <constraint field="verdict" exp="" desc=""/>
    <constraint field="utilisatio" exp="" desc=""/>
    <constraint field="governing" exp="" desc=""/>
    <constraint field="reason" exp="" desc=""/>
    <constraint field="remedy" exp="" desc=""/>
    <constraint field="assumed" exp="" desc=""/>
    <constraint field="needs" exp="" desc=""/>
    <constraint field="advice" exp="" desc=""/>
    <constraint field="angle_deg" exp="" desc=""/>
    <constraint field="cover_m" exp="" desc=""/>
    <constraint field="cover_max_" exp="" desc=""/>
    <constraint field="cover_sour" exp="" desc=""/>
    <constraint field="tracks" exp="" desc=""/>
    <constraint field="s_barlow_m" exp="" desc=""/>
    <constraint field="s_earth_mp" exp="" desc=""/>
    <constraint field="ds_hoop_mp" exp="" desc=""/>
    <constraint field="ds_long_mp" exp="" desc=""/>
    <constraint field="s_eff_mpa" exp="" desc=""/>
    <constraint field="design_pre" exp="" desc=""/>
    <constraint field="f_used" exp="" desc=""/>
    <constraint field="e_used" exp="" desc=""/>
    <constraint field="t_used" exp="" desc=""/>
    <constraint field="required_w" exp="" desc=""/>
    <constraint field="max_pressu" exp="" desc=""/>
    <constraint field="required_g" exp="" desc=""/>
    <constraint field="pass_cover" exp="" desc=""/>
    <constraint field="pass_cov_1" exp="" desc=""/>
    <constraint field="required_t" exp="" desc=""/>
    <constraint field="required_c" exp="" desc=""/>
    <constraint field="max_fill_m" exp="" desc=""/>
    <constraint field="imperfect_" exp="" desc=""/>
    <constraint field="check_barl" exp="" desc=""/>
    <constraint field="util_barlo" exp="" desc=""/>
    <constraint field="check_effe" exp="" desc=""/>
    <constraint field="util_effec" exp="" desc=""/>
    <constraint field="check_girt" exp="" desc=""/>
    <constraint field="util_girth" exp="" desc=""/>
    <constraint field="check_seam" exp="" desc=""/>
    <constraint field="util_seam_" exp="" desc=""/>
    <constraint field="check_angl" exp="" desc=""/>
    <constraint field="util_angle" exp="" desc=""/>
    <constraint field="check_cove" exp="" desc=""/>
    <constraint field="util_cover" exp="" desc=""/>
    <constraint field="check_ditc" exp="" desc=""/>
    <constraint field="util_ditch" exp="" desc=""/>
    <constraint field="check_row" exp="" desc=""/>
    <constraint field="util_row" exp="" desc=""/>
    <constraint field="check_min_" exp="" desc=""/>
    <constraint field="util_min_w" exp="" desc=""/>
    <constraint field="check_di_1" exp="" desc=""/>
    <constraint field="util_dit_1" exp="" desc=""/>
    <constraint field="check_casi" exp="" desc=""/>
    <constraint field="util_casin" exp="" desc=""/>
    <constraint field="check_ca_1" exp="" desc=""/>
    <constraint field="util_cas_1" exp="" desc=""/>
    <constraint field="check_ca_2" exp="" desc=""/>
    <constraint field="util_cas_2" exp="" desc=""/>
    <constraint field="check_test" exp="" desc=""/>
    <constraint field="util_test_" exp="" desc=""/>
    <constraint field="check_te_1" exp="" desc=""/>
    <constraint field="util_tes_1" exp="" desc=""/>
    <constraint field="operator" exp="" desc=""/>
    <constraint field="authority" exp="" desc=""/>
    <constraint field="route_clas" exp="" desc=""/>
    <constraint field="material" exp="" desc=""/>
    <constraint field="diameter_m" exp="" desc=""/>
    <constraint field="od_mm" exp="" desc=""/>
    <constraint field="wall_mm" exp="" desc=""/>
    <constraint field="unit_weigh" exp="" desc=""/>
    <constraint field="width_m" exp="" desc=""/>
    <constraint field="pavement" exp="" desc=""/>
    <constraint field="pressure_m" exp="" desc=""/>
    <constraint field="traffic" exp="" desc=""/>
    <constraint field="bridge" exp="" desc=""/>
    <constraint field="tunnel" exp="" desc=""/>
    <constraint field="overhead" exp="" desc=""/>
    <constraint field="grade" exp="" desc=""/>
    <constraint field="smys_mpa" exp="" desc=""/>
    <constraint field="yield_test" exp="" desc=""/>
    <constraint field="yield_te_1" exp="" desc=""/>
    <constraint field="yield_tens" exp="" desc=""/>
    <constraint field="schedule" exp="" desc=""/>
    <constraint field="wall_measu" exp="" desc=""/>
    <constraint field="wall_mea_1" exp="" desc=""/>
    <constraint field="seam" exp="" desc=""/>
    <constraint field="product" exp="" desc=""/>
    <constraint field="location_c" exp="" desc=""/>
    <constraint field="design_fac" exp="" desc=""/>
    <constraint field="joint_fact" exp="" desc=""/>
    <constraint field="reheated" exp="" desc=""/>
    <constraint field="platform" exp="" desc=""/>
    <constraint field="temp_insta" exp="" desc=""/>
    <constraint field="temp_max_c" exp="" desc=""/>
    <constraint field="temp_min_c" exp="" desc=""/>
    <constraint field="installati" exp="" desc=""/>
    <constraint field="bore_diame" exp="" desc=""/>
    <constraint field="soil_type" exp="" desc=""/>
    <constraint field="e_prime_mp" exp="" desc=""/>
    <constraint field="e_resilien" exp="" desc=""/>
    <constraint field="public_roa" exp="" desc=""/>
    <constraint field="wheel_sing" exp="" desc=""/>
    <constraint field="wheel_tand" exp="" desc=""/>
    <constraint field="rail_load_" exp="" desc=""/>
    <constraint field="track_clas" exp="" desc=""/>
    <constraint field="girth_weld" exp="" desc=""/>
    <constraint field="cover_ditc" exp="" desc=""/>
    <constraint field="cover_row_" exp="" desc=""/>
    <constraint field="ditch_in_r" exp="" desc=""/>
    <constraint field="protected" exp="" desc=""/>
    <constraint field="cased" exp="" desc=""/>
    <constraint field="casing_od_" exp="" desc=""/>
    <constraint field="casing_wal" exp="" desc=""/>
    <constraint field="casing_len" exp="" desc=""/>
    <constraint field="casing_coa" exp="" desc=""/>
    <constraint field="casing_sea" exp="" desc=""/>
    <constraint field="track_spre" exp="" desc=""/>
    <constraint field="toe_span_m" exp="" desc=""/>
    <constraint field="ditch_span" exp="" desc=""/>
    <constraint field="inside_dia" exp="" desc=""/>
    <constraint field="shape" exp="" desc=""/>
    <constraint field="pipe_class" exp="" desc=""/>
    <constraint field="test_load_" exp="" desc=""/>
    <constraint field="reinforced" exp="" desc=""/>
    <constraint field="test_press" exp="" desc=""/>
    <constraint field="pipe_lengt" exp="" desc=""/>
    <constraint field="condition" exp="" desc=""/>
    <constraint field="bedding" exp="" desc=""/>
    <constraint field="foundation" exp="" desc=""/>
    <constraint field="compacted" exp="" desc=""/>
    <constraint field="cradle_rat" exp="" desc=""/>
    <constraint field="trench_wid" exp="" desc=""/>
    <constraint field="pipes_in_t" exp="" desc=""/>
    <constraint field="k_mu" exp="" desc=""/>
    <constraint field="settlement" exp="" desc=""/>
    <constraint field="projection" exp="" desc=""/>
    <constraint field="negative_p" exp="" desc=""/>
    <constraint field="surcharge_" exp="" desc=""/>
    <constraint field="vehicle" exp="" desc=""/>
    <constraint field="wheel_load" exp="" desc=""/>
    <constraint field="load_lengt" exp="" desc=""/>
    <constraint field="load_type" exp="" desc=""/>
    <constraint field="rough_surf" exp="" desc=""/>
    <constraint field="gradient" exp="" desc=""/>
    <constraint field="invert_up_" exp="" desc=""/>
    <constraint field="invert_dow" exp="" desc=""/>
    <constraint field="ground_up_" exp="" desc=""/>
    <constraint field="ground_dow" exp="" desc=""/>
    <constraint field="z_is" exp="" desc=""/>
    <constraint field="datum_offs" exp="" desc=""/>
    <constraint field="rail_offse" exp="" desc=""/>
    <constraint field="row_width_" exp="" desc=""/>
    <constraint field="profile" exp="" desc=""/>
    <constraint field="origins" exp="" desc=""/>
    <constraint field="findings" exp="" desc=""/>
    <constraint field="as_checked" exp="" desc=""/>
    <constraint field="basis" exp="" desc=""/>
  </constraintExpressions>
  <expressionfields/>
  <attributeactions/>
  <attributetableconfig actionWidgetStyle="dropDown" sortOrder="0" sortExpression="">
    <columns/>
  </attributetableconfig>
  <conditionalstyles>
    <rowstyles/>
    <fieldstyles>
      <fieldstyle fieldname="verdict">
        <style rule="if(left(&quot;as_checked&quot;, 8) = left(md5(concat('route=' || nullif(&quot;route&quot;, '') || ';', 'kind=' || nullif(&quot;kind&quot;, '') || ';', 'station=' || round(&quot;station_m&quot; * 1000000) || ';', 'material=' || nullif(&quot;material&quot;, '') || ';', 'diameter=' || round(&quot;diameter_m&quot; * 1000000) || ';', 'od=' || round(&quot;od_mm&quot; * 1000000) || ';', 'wall=' || round(&quot;wall_mm&quot; * 1000000) || ';', 'angle=' || round(&quot;angle_deg&quot; * 1000000) || ';', 'cover=' || round(&quot;cover_m&quot; * 1000000) || ';', 'cover_max=' || round(&quot;cover_max_&quot; * 1000000) || ';', 'unit_weight=' || round(&quot;unit_weigh&quot; * 1000000) || ';', 'width=' || round(&quot;width_m&quot; * 1000000) || ';', 'pavement=' || nullif(&quot;pavement&quot;, '') || ';', 'pressure=' || round(&quot;pressure_m&quot; * 1000000) || ';', 'traffic=' || nullif(&quot;traffic&quot;, '') || ';', 'bridge=' || nullif(&quot;bridge&quot;, '') || ';', 'tunnel=' || nullif(&quot;tunnel&quot;, '') || ';', 'overhead=' || nullif(&quot;overhead&quot;, '') || ';', 'grade=' || nullif(&quot;grade&quot;, '') || ';', 'smys=' || round(&quot;smys_mpa&quot; * 1000000) || ';', 'yield_test_mean=' || round(&quot;yield_test&quot; * 1000000) || ';', 'yield_test_min=' || round(&quot;yield_te_1&quot; * 1000000) || ';', 'yield_tensile_ratio=' || round(&quot;yield_tens&quot; * 1000000) || ';', 'schedule=' || nullif(&quot;schedule&quot;, '') || ';', 'wall_measured_mean=' || round(&quot;wall_measu&quot; * 1000000) || ';', 'wall_measured_min=' || round(&quot;wall_mea_1&quot; * 1000000) || ';', 'seam=' || nullif(&quot;seam&quot;, '') || ';', 'product=' || nullif(&quot;product&quot;, '') || ';', 'location_class=' || round(&quot;location_c&quot; * 1000000) || ';', 'design_factor=' || round(&quot;design_fac&quot; * 1000000) || ';', 'joint_factor=' || round(&quot;joint_fact&quot; * 1000000) || ';', 'reheated=' || nullif(&quot;reheated&quot;, '') || ';', 'platform=' || nullif(&quot;platform&quot;, '') || ';', 'temp_install=' || round(&quot;temp_insta&quot; * 1000000) || ';', 'temp_max=' || round(&quot;temp_max_c&quot; * 1000000) || ';', 'temp_min=' || round(&quot;temp_min_c&quot; * 1000000) || ';', 'installation=' || nullif(&quot;installati&quot;, '') || ';', 'bore_diameter=' || round(&quot;bore_diame&quot; * 1000000) || ';', 'soil_type=' || nullif(&quot;soil_type&quot;, '') || ';', 'e_prime=' || round(&quot;e_prime_mp&quot; * 1000000) || ';', 'e_resilient=' || round(&quot;e_resilien&quot; * 1000000) || ';', 'public_road=' || nullif(&quot;public_roa&quot;, '') || ';', 'wheel_single=' || round(&quot;wheel_sing&quot; * 1000000) || ';', 'wheel_tandem=' || round(&quot;wheel_tand&quot; * 1000000) || ';', 'rail_load=' || round(&quot;rail_load_&quot; * 1000000) || ';', 'tracks=' || round(&quot;tracks&quot; * 1000000) || ';', 'track_class=' || nullif(&quot;track_clas&quot;, '') || ';', 'girth_weld=' || round(&quot;girth_weld&quot; * 1000000) || ';', 'cover_ditch=' || round(&quot;cover_ditc&quot; * 1000000) || ';', 'cover_row=' || round(&quot;cover_row_&quot; * 1000000) || ';', 'ditch_in_rock=' || nullif(&quot;ditch_in_r&quot;, '') || ';', 'protected=' || nullif(&quot;protected&quot;, '') || ';', 'cased=' || nullif(&quot;cased&quot;, '') || ';', 'casing_od=' || round(&quot;casing_od_&quot; * 1000000) || ';', 'casing_wall=' || round(&quot;casing_wal&quot; * 1000000) || ';', 'casing_length=' || round(&quot;casing_len&quot; * 1000000) || ';', 'casing_coated=' || nullif(&quot;casing_coa&quot;, '') || ';', 'casing_sealed=' || nullif(&quot;casing_sea&quot;, '') || ';', 'track_spread=' || round(&quot;track_spre&quot; * 1000000) || ';', 'toe_span=' || round(&quot;toe_span_m&quot; * 1000000) || ';', 'ditch_span=' || round(&quot;ditch_span&quot; * 1000000) || ';', 'inside_diameter=' || round(&quot;inside_dia&quot; * 1000000) || ';', 'shape=' || nullif(&quot;shape&quot;, '') || ';', 'pipe_class=' || nullif(&quot;pipe_class&quot;, '') || ';', 'test_load=' || round(&quot;test_load_&quot; * 1000000) || ';', 'reinforced=' || nullif(&quot;reinforced&quot;, '') || ';', 'test_pressure=' || round(&quot;test_press&quot; * 1000000) || ';', 'pipe_length=' || round(&quot;pipe_lengt&quot; * 1000000) || ';', 'condition=' || nullif(&quot;condition&quot;, '') || ';', 'bedding=' || nullif(&quot;bedding&quot;, '') || ';', 'foundation=' || nullif(&quot;foundation&quot;, '') || ';', 'compacted=' || nullif(&quot;compacted&quot;, '') || ';', 'cradle_ratio=' || round(&quot;cradle_rat&quot; * 1000000) || ';', 'trench_width=' || round(&quot;trench_wid&quot; * 1000000) || ';', 'pipes_in_trench=' || round(&quot;pipes_in_t&quot; * 1000000) || ';', 'k_mu=' || round(&quot;k_mu&quot; * 1000000) || ';', 'settlement_ratio=' || round(&quot;settlement&quot; * 1000000) || ';', 'projection_ratio=' || round(&quot;projection&quot; * 1000000) || ';', 'negative_projection_ratio=' || round(&quot;negative_p&quot; * 1000000) || ';', 'surcharge=' || round(&quot;surcharge_&quot; * 1000000) || ';', 'vehicle=' || nullif(&quot;vehicle&quot;, '') || ';', 'wheel_load=' || round(&quot;wheel_load&quot; * 1000000) || ';', 'load_length=' || round(&quot;load_lengt&quot; * 1000000) || ';', 'load_type=' || nullif(&quot;load_type&quot;, '') || ';', 'rough_surface=' || nullif(&quot;rough_surf&quot;, '') || ';', 'gradient=' || round(&quot;gradient&quot; * 1000000) || ';', 'invert_up=' || round(&quot;invert_up_&quot; * 1000000) || ';', 'invert_down=' || round(&quot;invert_dow&quot; * 1000000) || ';', 'ground_up=' || round(&quot;ground_up_&quot; * 1000000) || ';', 'ground_down=' || round(&quot;ground_dow&quot; * 1000000) || ';', 'z_is=' || nullif(&quot;z_is&quot;, '') || ';', 'datum_offset=' || round(&quot;datum_offs&quot; * 1000000) || ';', 'rail_offset=' || round(&quot;rail_offse&quot; * 1000000) || ';', 'row_width=' || round(&quot;row_width_&quot; * 1000000) || ';')), 8), &quot;verdict&quot;, 'stale') = 'stale'" text_color="#ffffff" name="Stale: check again" background_color="#333333" background_color_alpha="255" text_color_alpha="255">
          <font description="DejaVu LGC Sans,12,-1,5,50,0,0,1,0,0" style=""/>
        </style>
        <style rule="@value = 'fail' AND NOT (if(left(&quot;as_checked&quot;, 8) = left(md5(concat('route=' || nullif(&quot;route&quot;, '') || ';', 'kind=' || nullif(&quot;kind&quot;, '') || ';', 'station=' || round(&quot;station_m&quot; * 1000000) || ';', 'material=' || nullif(&quot;material&quot;, '') || ';', 'diameter=' || round(&quot;diameter_m&quot; * 1000000) || ';', 'od=' || round(&quot;od_mm&quot; * 1000000) || ';', 'wall=' || round(&quot;wall_mm&quot; * 1000000) || ';', 'angle=' || round(&quot;angle_deg&quot; * 1000000) || ';', 'cover=' || round(&quot;cover_m&quot; * 1000000) || ';', 'cover_max=' || round(&quot;cover_max_&quot; * 1000000) || ';', 'unit_weight=' || round(&quot;unit_weigh&quot; * 1000000) || ';', 'width=' || round(&quot;width_m&quot; * 1000000) || ';', 'pavement=' || nullif(&quot;pavement&quot;, '') || ';', 'pressure=' || round(&quot;pressure_m&quot; * 1000000) || ';', 'traffic=' || nullif(&quot;traffic&quot;, '') || ';', 'bridge=' || nullif(&quot;bridge&quot;, '') || ';', 'tunnel=' || nullif(&quot;tunnel&quot;, '') || ';', 'overhead=' || nullif(&quot;overhead&quot;, '') || ';', 'grade=' || nullif(&quot;grade&quot;, '') || ';', 'smys=' || round(&quot;smys_mpa&quot; * 1000000) || ';', 'yield_test_mean=' || round(&quot;yield_test&quot; * 1000000) || ';', 'yield_test_min=' || round(&quot;yield_te_1&quot; * 1000000) || ';', 'yield_tensile_ratio=' || round(&quot;yield_tens&quot; * 1000000) || ';', 'schedule=' || nullif(&quot;schedule&quot;, '') || ';', 'wall_measured_mean=' || round(&quot;wall_measu&quot; * 1000000) || ';', 'wall_measured_min=' || round(&quot;wall_mea_1&quot; * 1000000) || ';', 'seam=' || nullif(&quot;seam&quot;, '') || ';', 'product=' || nullif(&quot;product&quot;, '') || ';', 'location_class=' || round(&quot;location_c&quot; * 1000000) || ';', 'design_factor=' || round(&quot;design_fac&quot; * 1000000) || ';', 'joint_factor=' || round(&quot;joint_fact&quot; * 1000000) || ';', 'reheated=' || nullif(&quot;reheated&quot;, '') || ';', 'platform=' || nullif(&quot;platform&quot;, '') || ';', 'temp_install=' || round(&quot;temp_insta&quot; * 1000000) || ';', 'temp_max=' || round(&quot;temp_max_c&quot; * 1000000) || ';', 'temp_min=' || round(&quot;temp_min_c&quot; * 1000000) || ';', 'installation=' || nullif(&quot;installati&quot;, '') || ';', 'bore_diameter=' || round(&quot;bore_diame&quot; * 1000000) || ';', 'soil_type=' || nullif(&quot;soil_type&quot;, '') || ';', 'e_prime=' || round(&quot;e_prime_mp&quot; * 1000000) || ';', 'e_resilient=' || round(&quot;e_resilien&quot; * 1000000) || ';', 'public_road=' || nullif(&quot;public_roa&quot;, '') || ';', 'wheel_single=' || round(&quot;wheel_sing&quot; * 1000000) || ';', 'wheel_tandem=' || round(&quot;wheel_tand&quot; * 1000000) || ';', 'rail_load=' || round(&quot;rail_load_&quot; * 1000000) || ';', 'tracks=' || round(&quot;tracks&quot; * 1000000) || ';', 'track_class=' || nullif(&quot;track_clas&quot;, '') || ';', 'girth_weld=' || round(&quot;girth_weld&quot; * 1000000) || ';', 'cover_ditch=' || round(&quot;cover_ditc&quot; * 1000000) || ';', 'cover_row=' || round(&quot;cover_row_&quot; * 1000000) || ';', 'ditch_in_rock=' || nullif(&quot;ditch_in_r&quot;, '') || ';', 'protected=' || nullif(&quot;protected&quot;, '') || ';', 'cased=' || nullif(&quot;cased&quot;, '') || ';', 'casing_od=' || round(&quot;casing_od_&quot; * 1000000) || ';', 'casing_wall=' || round(&quot;casing_wal&quot; * 1000000) || ';', 'casing_length=' || round(&quot;casing_len&quot; * 1000000) || ';', 'casing_coated=' || nullif(&quot;casing_coa&quot;, '') || ';', 'casing_sealed=' || nullif(&quot;casing_sea&quot;, '') || ';', 'track_spread=' || round(&quot;track_spre&quot; * 1000000) || ';', 'toe_span=' || round(&quot;toe_span_m&quot; * 1000000) || ';', 'ditch_span=' || round(&quot;ditch_span&quot; * 1000000) || ';', 'inside_diameter=' || round(&quot;inside_dia&quot; * 1000000) || ';', 'shape=' || nullif(&quot;shape&quot;, '') || ';', 'pipe_class=' || nullif(&quot;pipe_class&quot;, '') || ';', 'test_load=' || round(&quot;test_load_&quot; * 1000000) || ';', 'reinforced=' || nullif(&quot;reinforced&quot;, '') || ';', 'test_pressure=' || round(&quot;test_press&quot; * 1000000) || ';', 'pipe_length=' || round(&quot;pipe_lengt&quot; * 1000000) || ';', 'condition=' || nullif(&quot;condition&quot;, '') || ';', 'bedding=' || nullif(&quot;bedding&quot;, '') || ';', 'foundation=' || nullif(&quot;foundation&quot;, '') || ';', 'compacted=' || nullif(&quot;compacted&quot;, '') || ';', 'cradle_ratio=' || round(&quot;cradle_rat&quot; * 1000000) || ';', 'trench_width=' || round(&quot;trench_wid&quot; * 1000000) || ';', 'pipes_in_trench=' || round(&quot;pipes_in_t&quot; * 1000000) || ';', 'k_mu=' || round(&quot;k_mu&quot; * 1000000) || ';', 'settlement_ratio=' || round(&quot;settlement&quot; * 1000000) || ';', 'projection_ratio=' || round(&quot;projection&quot; * 1000000) || ';', 'negative_projection_ratio=' || round(&quot;negative_p&quot; * 1000000) || ';', 'surcharge=' || round(&quot;surcharge_&quot; * 1000000) || ';', 'vehicle=' || nullif(&quot;vehicle&quot;, '') || ';', 'wheel_load=' || round(&quot;wheel_load&quot; * 1000000) || ';', 'load_length=' || round(&quot;load_lengt&quot; * 1000000) || ';', 'load_type=' || nullif(&quot;load_type&quot;, '') || ';', 'rough_surface=' || nullif(&quot;rough_surf&quot;, '') || ';', 'gradient=' || round(&quot;gradient&quot; * 1000000) || ';', 'invert_up=' || round(&quot;invert_up_&quot; * 1000000) || ';', 'invert_down=' || round(&quot;invert_dow&quot; * 1000000) || ';', 'ground_up=' || round(&quot;ground_up_&quot; * 1000000) || ';', 'ground_down=' || round(&quot;ground_dow&quot; * 1000000) || ';', 'z_is=' || nullif(&quot;z_is&quot;, '') || ';', 'datum_offset=' || round(&quot;datum_offs&quot; * 1000000) || ';', 'rail_offset=' || round(&quot;rail_offse&quot; * 1000000) || ';', 'row_width=' || round(&quot;row_width_&quot; * 1000000) || ';')), 8), &quot;verdict&quot;, 'stale') = 'stale')" text_color="#ffffff" name="Fail" background_color="#d55e00" background_color_alpha="255" text_color_alpha="255">
          <font description="DejaVu LGC Sans,12,-1,5,50,0,0,0,0,0" style=""/>
        </style>
        <style rule="@value = 'stale' AND NOT (if(left(&quot;as_checked&quot;, 8) = left(md5(concat('route=' || nullif(&quot;route&quot;, '') || ';', 'kind=' || nullif(&quot;kind&quot;, '') || ';', 'station=' || round(&quot;station_m&quot; * 1000000) || ';', 'material=' || nullif(&quot;material&quot;, '') || ';', 'diameter=' || round(&quot;diameter_m&quot; * 1000000) || ';', 'od=' || round(&quot;od_mm&quot; * 1000000) || ';', 'wall=' || round(&quot;wall_mm&quot; * 1000000) || ';', 'angle=' || round(&quot;angle_deg&quot; * 1000000) || ';', 'cover=' || round(&quot;cover_m&quot; * 1000000) || ';', 'cover_max=' || round(&quot;cover_max_&quot; * 1000000) || ';', 'unit_weight=' || round(&quot;unit_weigh&quot; * 1000000) || ';', 'width=' || round(&quot;width_m&quot; * 1000000) || ';', 'pavement=' || nullif(&quot;pavement&quot;, '') || ';', 'pressure=' || round(&quot;pressure_m&quot; * 1000000) || ';', 'traffic=' || nullif(&quot;traffic&quot;, '') || ';', 'bridge=' || nullif(&quot;bridge&quot;, '') || ';', 'tunnel=' || nullif(&quot;tunnel&quot;, '') || ';', 'overhead=' || nullif(&quot;overhead&quot;, '') || ';', 'grade=' || nullif(&quot;grade&quot;, '') || ';', 'smys=' || round(&quot;smys_mpa&quot; * 1000000) || ';', 'yield_test_mean=' || round(&quot;yield_test&quot; * 1000000) || ';', 'yield_test_min=' || round(&quot;yield_te_1&quot; * 1000000) || ';', 'yield_tensile_ratio=' || round(&quot;yield_tens&quot; * 1000000) || ';', 'schedule=' || nullif(&quot;schedule&quot;, '') || ';', 'wall_measured_mean=' || round(&quot;wall_measu&quot; * 1000000) || ';', 'wall_measured_min=' || round(&quot;wall_mea_1&quot; * 1000000) || ';', 'seam=' || nullif(&quot;seam&quot;, '') || ';', 'product=' || nullif(&quot;product&quot;, '') || ';', 'location_class=' || round(&quot;location_c&quot; * 1000000) || ';', 'design_factor=' || round(&quot;design_fac&quot; * 1000000) || ';', 'joint_factor=' || round(&quot;joint_fact&quot; * 1000000) || ';', 'reheated=' || nullif(&quot;reheated&quot;, '') || ';', 'platform=' || nullif(&quot;platform&quot;, '') || ';', 'temp_install=' || round(&quot;temp_insta&quot; * 1000000) || ';', 'temp_max=' || round(&quot;temp_max_c&quot; * 1000000) || ';', 'temp_min=' || round(&quot;temp_min_c&quot; * 1000000) || ';', 'installation=' || nullif(&quot;installati&quot;, '') || ';', 'bore_diameter=' || round(&quot;bore_diame&quot; * 1000000) || ';', 'soil_type=' || nullif(&quot;soil_type&quot;, '') || ';', 'e_prime=' || round(&quot;e_prime_mp&quot; * 1000000) || ';', 'e_resilient=' || round(&quot;e_resilien&quot; * 1000000) || ';', 'public_road=' || nullif(&quot;public_roa&quot;, '') || ';', 'wheel_single=' || round(&quot;wheel_sing&quot; * 1000000) || ';', 'wheel_tandem=' || round(&quot;wheel_tand&quot; * 1000000) || ';', 'rail_load=' || round(&quot;rail_load_&quot; * 1000000) || ';', 'tracks=' || round(&quot;tracks&quot; * 1000000) || ';', 'track_class=' || nullif(&quot;track_clas&quot;, '') || ';', 'girth_weld=' || round(&quot;girth_weld&quot; * 1000000) || ';', 'cover_ditch=' || round(&quot;cover_ditc&quot; * 1000000) || ';', 'cover_row=' || round(&quot;cover_row_&quot; * 1000000) || ';', 'ditch_in_rock=' || nullif(&quot;ditch_in_r&quot;, '') || ';', 'protected=' || nullif(&quot;protected&quot;, '') || ';', 'cased=' || nullif(&quot;cased&quot;, '') || ';', 'casing_od=' || round(&quot;casing_od_&quot; * 1000000) || ';', 'casing_wall=' || round(&quot;casing_wal&quot; * 1000000) || ';', 'casing_length=' || round(&quot;casing_len&quot; * 1000000) || ';', 'casing_coated=' || nullif(&quot;casing_coa&quot;, '') || ';', 'casing_sealed=' || nullif(&quot;casing_sea&quot;, '') || ';', 'track_spread=' || round(&quot;track_spre&quot; * 1000000) || ';', 'toe_span=' || round(&quot;toe_span_m&quot; * 1000000) || ';', 'ditch_span=' || round(&quot;ditch_span&quot; * 1000000) || ';', 'inside_diameter=' || round(&quot;inside_dia&quot; * 1000000) || ';', 'shape=' || nullif(&quot;shape&quot;, '') || ';', 'pipe_class=' || nullif(&quot;pipe_class&quot;, '') || ';', 'test_load=' || round(&quot;test_load_&quot; * 1000000) || ';', 'reinforced=' || nullif(&quot;reinforced&quot;, '') || ';', 'test_pressure=' || round(&quot;test_press&quot; * 1000000) || ';', 'pipe_length=' || round(&quot;pipe_lengt&quot; * 1000000) || ';', 'condition=' || nullif(&quot;condition&quot;, '') || ';', 'bedding=' || nullif(&quot;bedding&quot;, '') || ';', 'foundation=' || nullif(&quot;foundation&quot;, '') || ';', 'compacted=' || nullif(&quot;compacted&quot;, '') || ';', 'cradle_ratio=' || round(&quot;cradle_rat&quot; * 1000000) || ';', 'trench_width=' || round(&quot;trench_wid&quot; * 1000000) || ';', 'pipes_in_trench=' || round(&quot;pipes_in_t&quot; * 1000000) || ';', 'k_mu=' || round(&quot;k_mu&quot; * 1000000) || ';', 'settlement_ratio=' || round(&quot;settlement&quot; * 1000000) || ';', 'projection_ratio=' || round(&quot;projection&quot; * 1000000) || ';', 'negative_projection_ratio=' || round(&quot;negative_p&quot; * 1000000) || ';', 'surcharge=' || round(&quot;surcharge_&quot; * 1000000) || ';', 'vehicle=' || nullif(&quot;vehicle&quot;, '') || ';', 'wheel_load=' || round(&quot;wheel_load&quot; * 1000000) || ';', 'load_length=' || round(&quot;load_lengt&quot; * 1000000) || ';', 'load_type=' || nullif(&quot;load_type&quot;, '') || ';', 'rough_surface=' || nullif(&quot;rough_surf&quot;, '') || ';', 'gradient=' || round(&quot;gradient&quot; * 1000000) || ';', 'invert_up=' || round(&quot;invert_up_&quot; * 1000000) || ';', 'invert_down=' || round(&quot;invert_dow&quot; * 1000000) || ';', 'ground_up=' || round(&quot;ground_up_&quot; * 1000000) || ';', 'ground_down=' || round(&quot;ground_dow&quot; * 1000000) || ';', 'z_is=' || nullif(&quot;z_is&quot;, '') || ';', 'datum_offset=' || round(&quot;datum_offs&quot; * 1000000) || ';', 'rail_offset=' || round(&quot;rail_offse&quot; * 1000000) || ';', 'row_width=' || round(&quot;row_width_&quot; * 1000000) || ';')), 8), &quot;verdict&quot;, 'stale') = 'stale')" text_color="#ffffff" name="Stale: check again" background_color="#333333" background_color_alpha="255" text_color_alpha="255">
          <font description="DejaVu LGC Sans,12,-1,5,50,0,0,0,0,0" style=""/>
        </style>
        <style rule="@value = 'incomplete' AND NOT (if(left(&quot;as_checked&quot;, 8) = left(md5(concat('route=' || nullif(&quot;route&quot;, '') || ';', 'kind=' || nullif(&quot;kind&quot;, '') || ';', 'station=' || round(&quot;station_m&quot; * 1000000) || ';', 'material=' || nullif(&quot;material&quot;, '') || ';', 'diameter=' || round(&quot;diameter_m&quot; * 1000000) || ';', 'od=' || round(&quot;od_mm&quot; * 1000000) || ';', 'wall=' || round(&quot;wall_mm&quot; * 1000000) || ';', 'angle=' || round(&quot;angle_deg&quot; * 1000000) || ';', 'cover=' || round(&quot;cover_m&quot; * 1000000) || ';', 'cover_max=' || round(&quot;cover_max_&quot; * 1000000) || ';', 'unit_weight=' || round(&quot;unit_weigh&quot; * 1000000) || ';', 'width=' || round(&quot;width_m&quot; * 1000000) || ';', 'pavement=' || nullif(&quot;pavement&quot;, '') || ';', 'pressure=' || round(&quot;pressure_m&quot; * 1000000) || ';', 'traffic=' || nullif(&quot;traffic&quot;, '') || ';', 'bridge=' || nullif(&quot;bridge&quot;, '') || ';', 'tunnel=' || nullif(&quot;tunnel&quot;, '') || ';', 'overhead=' || nullif(&quot;overhead&quot;, '') || ';', 'grade=' || nullif(&quot;grade&quot;, '') || ';', 'smys=' || round(&quot;smys_mpa&quot; * 1000000) || ';', 'yield_test_mean=' || round(&quot;yield_test&quot; * 1000000) || ';', 'yield_test_min=' || round(&quot;yield_te_1&quot; * 1000000) || ';', 'yield_tensile_ratio=' || round(&quot;yield_tens&quot; * 1000000) || ';', 'schedule=' || nullif(&quot;schedule&quot;, '') || ';', 'wall_measured_mean=' || round(&quot;wall_measu&quot; * 1000000) || ';', 'wall_measured_min=' || round(&quot;wall_mea_1&quot; * 1000000) || ';', 'seam=' || nullif(&quot;seam&quot;, '') || ';', 'product=' || nullif(&quot;product&quot;, '') || ';', 'location_class=' || round(&quot;location_c&quot; * 1000000) || ';', 'design_factor=' || round(&quot;design_fac&quot; * 1000000) || ';', 'joint_factor=' || round(&quot;joint_fact&quot; * 1000000) || ';', 'reheated=' || nullif(&quot;reheated&quot;, '') || ';', 'platform=' || nullif(&quot;platform&quot;, '') || ';', 'temp_install=' || round(&quot;temp_insta&quot; * 1000000) || ';', 'temp_max=' || round(&quot;temp_max_c&quot; * 1000000) || ';', 'temp_min=' || round(&quot;temp_min_c&quot; * 1000000) || ';', 'installation=' || nullif(&quot;installati&quot;, '') || ';', 'bore_diameter=' || round(&quot;bore_diame&quot; * 1000000) || ';', 'soil_type=' || nullif(&quot;soil_type&quot;, '') || ';', 'e_prime=' || round(&quot;e_prime_mp&quot; * 1000000) || ';', 'e_resilient=' || round(&quot;e_resilien&quot; * 1000000) || ';', 'public_road=' || nullif(&quot;public_roa&quot;, '') || ';', 'wheel_single=' || round(&quot;wheel_sing&quot; * 1000000) || ';', 'wheel_tandem=' || round(&quot;wheel_tand&quot; * 1000000) || ';', 'rail_load=' || round(&quot;rail_load_&quot; * 1000000) || ';', 'tracks=' || round(&quot;tracks&quot; * 1000000) || ';', 'track_class=' || nullif(&quot;track_clas&quot;, '') || ';', 'girth_weld=' || round(&quot;girth_weld&quot; * 1000000) || ';', 'cover_ditch=' || round(&quot;cover_ditc&quot; * 1000000) || ';', 'cover_row=' || round(&quot;cover_row_&quot; * 1000000) || ';', 'ditch_in_rock=' || nullif(&quot;ditch_in_r&quot;, '') || ';', 'protected=' || nullif(&quot;protected&quot;, '') || ';', 'cased=' || nullif(&quot;cased&quot;, '') || ';', 'casing_od=' || round(&quot;casing_od_&quot; * 1000000) || ';', 'casing_wall=' || round(&quot;casing_wal&quot; * 1000000) || ';', 'casing_length=' || round(&quot;casing_len&quot; * 1000000) || ';', 'casing_coated=' || nullif(&quot;casing_coa&quot;, '') || ';', 'casing_sealed=' || nullif(&quot;casing_sea&quot;, '') || ';', 'track_spread=' || round(&quot;track_spre&quot; * 1000000) || ';', 'toe_span=' || round(&quot;toe_span_m&quot; * 1000000) || ';', 'ditch_span=' || round(&quot;ditch_span&quot; * 1000000) || ';', 'inside_diameter=' || round(&quot;inside_dia&quot; * 1000000) || ';', 'shape=' || nullif(&quot;shape&quot;, '') || ';', 'pipe_class=' || nullif(&quot;pipe_class&quot;, '') || ';', 'test_load=' || round(&quot;test_load_&quot; * 1000000) || ';', 'reinforced=' || nullif(&quot;reinforced&quot;, '') || ';', 'test_pressure=' || round(&quot;test_press&quot; * 1000000) || ';', 'pipe_length=' || round(&quot;pipe_lengt&quot; * 1000000) || ';', 'condition=' || nullif(&quot;condition&quot;, '') || ';', 'bedding=' || nullif(&quot;bedding&quot;, '') || ';', 'foundation=' || nullif(&quot;foundation&quot;, '') || ';', 'compacted=' || nullif(&quot;compacted&quot;, '') || ';', 'cradle_ratio=' || round(&quot;cradle_rat&quot; * 1000000) || ';', 'trench_width=' || round(&quot;trench_wid&quot; * 1000000) || ';', 'pipes_in_trench=' || round(&quot;pipes_in_t&quot; * 1000000) || ';', 'k_mu=' || round(&quot;k_mu&quot; * 1000000) || ';', 'settlement_ratio=' || round(&quot;settlement&quot; * 1000000) || ';', 'projection_ratio=' || round(&quot;projection&quot; * 1000000) || ';', 'negative_projection_ratio=' || round(&quot;negative_p&quot; * 1000000) || ';', 'surcharge=' || round(&quot;surcharge_&quot; * 1000000) || ';', 'vehicle=' || nullif(&quot;vehicle&quot;, '') || ';', 'wheel_load=' || round(&quot;wheel_load&quot; * 1000000) || ';', 'load_length=' || round(&quot;load_lengt&quot; * 1000000) || ';', 'load_type=' || nullif(&quot;load_type&quot;, '') || ';', 'rough_surface=' || nullif(&quot;rough_surf&quot;, '') || ';', 'gradient=' || round(&quot;gradient&quot; * 1000000) || ';', 'invert_up=' || round(&quot;invert_up_&quot; * 1000000) || ';', 'invert_down=' || round(&quot;invert_dow&quot; * 1000000) || ';', 'ground_up=' || round(&quot;ground_up_&quot; * 1000000) || ';', 'ground_down=' || round(&quot;ground_dow&quot; * 1000000) || ';', 'z_is=' || nullif(&quot;z_is&quot;, '') || ';', 'datum_offset=' || round(&quot;datum_offs&quot; * 1000000) || ';', 'rail_offset=' || round(&quot;rail_offse&quot; * 1000000) || ';', 'row_width=' || round(&quot;row_width_&quot; * 1000000) || ';')), 8), &quot;verdict&quot;, 'stale') = 'stale')" text_color="#000000" name="Incomplete" background_color="#cc79a7" background_color_alpha="255" text_color_alpha="255">
          <font description="DejaVu LGC Sans,12,-1,5,50,0,0,0,0,0" style=""/>
        </style>
        <style rule="@value = 'review' AND NOT (if(left(&quot;as_checked&quot;, 8) = left(md5(concat('route=' || nullif(&quot;route&quot;, '') || ';', 'kind=' || nullif(&quot;kind&quot;, '') || ';', 'station=' || round(&quot;station_m&quot; * 1000000) || ';', 'material=' || nullif(&quot;material&quot;, '') || ';', 'diameter=' || round(&quot;diameter_m&quot; * 1000000) || ';', 'od=' || round(&quot;od_mm&quot; * 1000000) || ';', 'wall=' || round(&quot;wall_mm&quot; * 1000000) || ';', 'angle=' || round(&quot;angle_deg&quot; * 1000000) || ';', 'cover=' || round(&quot;cover_m&quot; * 1000000) || ';', 'cover_max=' || round(&quot;cover_max_&quot; * 1000000) || ';', 'unit_weight=' || round(&quot;unit_weigh&quot; * 1000000) || ';', 'width=' || round(&quot;width_m&quot; * 1000000) || ';', 'pavement=' || nullif(&quot;pavement&quot;, '') || ';', 'pressure=' || round(&quot;pressure_m&quot; * 1000000) || ';', 'traffic=' || nullif(&quot;traffic&quot;, '') || ';', 'bridge=' || nullif(&quot;bridge&quot;, '') || ';', 'tunnel=' || nullif(&quot;tunnel&quot;, '') || ';', 'overhead=' || nullif(&quot;overhead&quot;, '') || ';', 'grade=' || nullif(&quot;grade&quot;, '') || ';', 'smys=' || round(&quot;smys_mpa&quot; * 1000000) || ';', 'yield_test_mean=' || round(&quot;yield_test&quot; * 1000000) || ';', 'yield_test_min=' || round(&quot;yield_te_1&quot; * 1000000) || ';', 'yield_tensile_ratio=' || round(&quot;yield_tens&quot; * 1000000) || ';', 'schedule=' || nullif(&quot;schedule&quot;, '') || ';', 'wall_measured_mean=' || round(&quot;wall_measu&quot; * 1000000) || ';', 'wall_measured_min=' || round(&quot;wall_mea_1&quot; * 1000000) || ';', 'seam=' || nullif(&quot;seam&quot;, '') || ';', 'product=' || nullif(&quot;product&quot;, '') || ';', 'location_class=' || round(&quot;location_c&quot; * 1000000) || ';', 'design_factor=' || round(&quot;design_fac&quot; * 1000000) || ';', 'joint_factor=' || round(&quot;joint_fact&quot; * 1000000) || ';', 'reheated=' || nullif(&quot;reheated&quot;, '') || ';', 'platform=' || nullif(&quot;platform&quot;, '') || ';', 'temp_install=' || round(&quot;temp_insta&quot; * 1000000) || ';', 'temp_max=' || round(&quot;temp_max_c&quot; * 1000000) || ';', 'temp_min=' || round(&quot;temp_min_c&quot; * 1000000) || ';', 'installation=' || nullif(&quot;installati&quot;, '') || ';', 'bore_diameter=' || round(&quot;bore_diame&quot; * 1000000) || ';', 'soil_type=' || nullif(&quot;soil_type&quot;, '') || ';', 'e_prime=' || round(&quot;e_prime_mp&quot; * 1000000) || ';', 'e_resilient=' || round(&quot;e_resilien&quot; * 1000000) || ';', 'public_road=' || nullif(&quot;public_roa&quot;, '') || ';', 'wheel_single=' || round(&quot;wheel_sing&quot; * 1000000) || ';', 'wheel_tandem=' || round(&quot;wheel_tand&quot; * 1000000) || ';', 'rail_load=' || round(&quot;rail_load_&quot; * 1000000) || ';', 'tracks=' || round(&quot;tracks&quot; * 1000000) || ';', 'track_class=' || nullif(&quot;track_clas&quot;, '') || ';', 'girth_weld=' || round(&quot;girth_weld&quot; * 1000000) || ';', 'cover_ditch=' || round(&quot;cover_ditc&quot; * 1000000) || ';', 'cover_row=' || round(&quot;cover_row_&quot; * 1000000) || ';', 'ditch_in_rock=' || nullif(&quot;ditch_in_r&quot;, '') || ';', 'protected=' || nullif(&quot;protected&quot;, '') || ';', 'cased=' || nullif(&quot;cased&quot;, '') || ';', 'casing_od=' || round(&quot;casing_od_&quot; * 1000000) || ';', 'casing_wall=' || round(&quot;casing_wal&quot; * 1000000) || ';', 'casing_length=' || round(&quot;casing_len&quot; * 1000000) || ';', 'casing_coated=' || nullif(&quot;casing_coa&quot;, '') || ';', 'casing_sealed=' || nullif(&quot;casing_sea&quot;, '') || ';', 'track_spread=' || round(&quot;track_spre&quot; * 1000000) || ';', 'toe_span=' || round(&quot;toe_span_m&quot; * 1000000) || ';', 'ditch_span=' || round(&quot;ditch_span&quot; * 1000000) || ';', 'inside_diameter=' || round(&quot;inside_dia&quot; * 1000000) || ';', 'shape=' || nullif(&quot;shape&quot;, '') || ';', 'pipe_class=' || nullif(&quot;pipe_class&quot;, '') || ';', 'test_load=' || round(&quot;test_load_&quot; * 1000000) || ';', 'reinforced=' || nullif(&quot;reinforced&quot;, '') || ';', 'test_pressure=' || round(&quot;test_press&quot; * 1000000) || ';', 'pipe_length=' || round(&quot;pipe_lengt&quot; * 1000000) || ';', 'condition=' || nullif(&quot;condition&quot;, '') || ';', 'bedding=' || nullif(&quot;bedding&quot;, '') || ';', 'foundation=' || nullif(&quot;foundation&quot;, '') || ';', 'compacted=' || nullif(&quot;compacted&quot;, '') || ';', 'cradle_ratio=' || round(&quot;cradle_rat&quot; * 1000000) || ';', 'trench_width=' || round(&quot;trench_wid&quot; * 1000000) || ';', 'pipes_in_trench=' || round(&quot;pipes_in_t&quot; * 1000000) || ';', 'k_mu=' || round(&quot;k_mu&quot; * 1000000) || ';', 'settlement_ratio=' || round(&quot;settlement&quot; * 1000000) || ';', 'projection_ratio=' || round(&quot;projection&quot; * 1000000) || ';', 'negative_projection_ratio=' || round(&quot;negative_p&quot; * 1000000) || ';', 'surcharge=' || round(&quot;surcharge_&quot; * 1000000) || ';', 'vehicle=' || nullif(&quot;vehicle&quot;, '') || ';', 'wheel_load=' || round(&quot;wheel_load&quot; * 1000000) || ';', 'load_length=' || round(&quot;load_lengt&quot; * 1000000) || ';', 'load_type=' || nullif(&quot;load_type&quot;, '') || ';', 'rough_surface=' || nullif(&quot;rough_surf&quot;, '') || ';', 'gradient=' || round(&quot;gradient&quot; * 1000000) || ';', 'invert_up=' || round(&quot;invert_up_&quot; * 1000000) || ';', 'invert_down=' || round(&quot;invert_dow&quot; * 1000000) || ';', 'ground_up=' || round(&quot;ground_up_&quot; * 1000000) || ';', 'ground_down=' || round(&quot;ground_dow&quot; * 1000000) || ';', 'z_is=' || nullif(&quot;z_is&quot;, '') || ';', 'datum_offset=' || round(&quot;datum_offs&quot; * 1000000) || ';', 'rail_offset=' || round(&quot;rail_offse&quot; * 1000000) || ';', 'row_width=' || round(&quot;row_width_&quot; * 1000000) || ';')), 8), &quot;verdict&quot;, 'stale') = 'stale')" text_color="#000000" name="Review" background_color="#f0e442" background_color_alpha="255" text_color_alpha="255">
          <font description="DejaVu LGC Sans,12,-1,5,50,0,0,0,0,0" style=""/>
        </style>
        <style rule="@value = 'pass' AND NOT (if(left(&quot;as_checked&quot;, 8) = left(md5(concat('route=' || nullif(&quot;route&quot;, '') || ';', 'kind=' || nullif(&quot;kind&quot;, '') || ';', 'station=' || round(&quot;station_m&quot; * 1000000) || ';', 'material=' || nullif(&quot;material&quot;, '') || ';', 'diameter=' || round(&quot;diameter_m&quot; * 1000000) || ';', 'od=' || round(&quot;od_mm&quot; * 1000000) || ';', 'wall=' || round(&quot;wall_mm&quot; * 1000000) || ';', 'angle=' || round(&quot;angle_deg&quot; * 1000000) || ';', 'cover=' || round(&quot;cover_m&quot; * 1000000) || ';', 'cover_max=' || round(&quot;cover_max_&quot; * 1000000) || ';', 'unit_weight=' || round(&quot;unit_weigh&quot; * 1000000) || ';', 'width=' || round(&quot;width_m&quot; * 1000000) || ';', 'pavement=' || nullif(&quot;pavement&quot;, '') || ';', 'pressure=' || round(&quot;pressure_m&quot; * 1000000) || ';', 'traffic=' || nullif(&quot;traffic&quot;, '') || ';', 'bridge=' || nullif(&quot;bridge&quot;, '') || ';', 'tunnel=' || nullif(&quot;tunnel&quot;, '') || ';', 'overhead=' || nullif(&quot;overhead&quot;, '') || ';', 'grade=' || nullif(&quot;grade&quot;, '') || ';', 'smys=' || round(&quot;smys_mpa&quot; * 1000000) || ';', 'yield_test_mean=' || round(&quot;yield_test&quot; * 1000000) || ';', 'yield_test_min=' || round(&quot;yield_te_1&quot; * 1000000) || ';', 'yield_tensile_ratio=' || round(&quot;yield_tens&quot; * 1000000) || ';', 'schedule=' || nullif(&quot;schedule&quot;, '') || ';', 'wall_measured_mean=' || round(&quot;wall_measu&quot; * 1000000) || ';', 'wall_measured_min=' || round(&quot;wall_mea_1&quot; * 1000000) || ';', 'seam=' || nullif(&quot;seam&quot;, '') || ';', 'product=' || nullif(&quot;product&quot;, '') || ';', 'location_class=' || round(&quot;location_c&quot; * 1000000) || ';', 'design_factor=' || round(&quot;design_fac&quot; * 1000000) || ';', 'joint_factor=' || round(&quot;joint_fact&quot; * 1000000) || ';', 'reheated=' || nullif(&quot;reheated&quot;, '') || ';', 'platform=' || nullif(&quot;platform&quot;, '') || ';', 'temp_install=' || round(&quot;temp_insta&quot; * 1000000) || ';', 'temp_max=' || round(&quot;temp_max_c&quot; * 1000000) || ';', 'temp_min=' || round(&quot;temp_min_c&quot; * 1000000) || ';', 'installation=' || nullif(&quot;installati&quot;, '') || ';', 'bore_diameter=' || round(&quot;bore_diame&quot; * 1000000) || ';', 'soil_type=' || nullif(&quot;soil_type&quot;, '') || ';', 'e_prime=' || round(&quot;e_prime_mp&quot; * 1000000) || ';', 'e_resilient=' || round(&quot;e_resilien&quot; * 1000000) || ';', 'public_road=' || nullif(&quot;public_roa&quot;, '') || ';', 'wheel_single=' || round(&quot;wheel_sing&quot; * 1000000) || ';', 'wheel_tandem=' || round(&quot;wheel_tand&quot; * 1000000) || ';', 'rail_load=' || round(&quot;rail_load_&quot; * 1000000) || ';', 'tracks=' || round(&quot;tracks&quot; * 1000000) || ';', 'track_class=' || nullif(&quot;track_clas&quot;, '') || ';', 'girth_weld=' || round(&quot;girth_weld&quot; * 1000000) || ';', 'cover_ditch=' || round(&quot;cover_ditc&quot; * 1000000) || ';', 'cover_row=' || round(&quot;cover_row_&quot; * 1000000) || ';', 'ditch_in_rock=' || nullif(&quot;ditch_in_r&quot;, '') || ';', 'protected=' || nullif(&quot;protected&quot;, '') || ';', 'cased=' || nullif(&quot;cased&quot;, '') || ';', 'casing_od=' || round(&quot;casing_od_&quot; * 1000000) || ';', 'casing_wall=' || round(&quot;casing_wal&quot; * 1000000) || ';', 'casing_length=' || round(&quot;casing_len&quot; * 1000000) || ';', 'casing_coated=' || nullif(&quot;casing_coa&quot;, '') || ';', 'casing_sealed=' || nullif(&quot;casing_sea&quot;, '') || ';', 'track_spread=' || round(&quot;track_spre&quot; * 1000000) || ';', 'toe_span=' || round(&quot;toe_span_m&quot; * 1000000) || ';', 'ditch_span=' || round(&quot;ditch_span&quot; * 1000000) || ';', 'inside_diameter=' || round(&quot;inside_dia&quot; * 1000000) || ';', 'shape=' || nullif(&quot;shape&quot;, '') || ';', 'pipe_class=' || nullif(&quot;pipe_class&quot;, '') || ';', 'test_load=' || round(&quot;test_load_&quot; * 1000000) || ';', 'reinforced=' || nullif(&quot;reinforced&quot;, '') || ';', 'test_pressure=' || round(&quot;test_press&quot; * 1000000) || ';', 'pipe_length=' || round(&quot;pipe_lengt&quot; * 1000000) || ';', 'condition=' || nullif(&quot;condition&quot;, '') || ';', 'bedding=' || nullif(&quot;bedding&quot;, '') || ';', 'foundation=' || nullif(&quot;foundation&quot;, '') || ';', 'compacted=' || nullif(&quot;compacted&quot;, '') || ';', 'cradle_ratio=' || round(&quot;cradle_rat&quot; * 1000000) || ';', 'trench_width=' || round(&quot;trench_wid&quot; * 1000000) || ';', 'pipes_in_trench=' || round(&quot;pipes_in_t&quot; * 1000000) || ';', 'k_mu=' || round(&quot;k_mu&quot; * 1000000) || ';', 'settlement_ratio=' || round(&quot;settlement&quot; * 1000000) || ';', 'projection_ratio=' || round(&quot;projection&quot; * 1000000) || ';', 'negative_projection_ratio=' || round(&quot;negative_p&quot; * 1000000) || ';', 'surcharge=' || round(&quot;surcharge_&quot; * 1000000) || ';', 'vehicle=' || nullif(&quot;vehicle&quot;, '') || ';', 'wheel_load=' || round(&quot;wheel_load&quot; * 1000000) || ';', 'load_length=' || round(&quot;load_lengt&quot; * 1000000) || ';', 'load_type=' || nullif(&quot;load_type&quot;, '') || ';', 'rough_surface=' || nullif(&quot;rough_surf&quot;, '') || ';', 'gradient=' || round(&quot;gradient&quot; * 1000000) || ';', 'invert_up=' || round(&quot;invert_up_&quot; * 1000000) || ';', 'invert_down=' || round(&quot;invert_dow&quot; * 1000000) || ';', 'ground_up=' || round(&quot;ground_up_&quot; * 1000000) || ';', 'ground_down=' || round(&quot;ground_dow&quot; * 1000000) || ';', 'z_is=' || nullif(&quot;z_is&quot;, '') || ';', 'datum_offset=' || round(&quot;datum_offs&quot; * 1000000) || ';', 'rail_offset=' || round(&quot;rail_offse&quot; * 1000000) || ';', 'row_width=' || round(&quot;row_width_&quot; * 1000000) || ';')), 8), &quot;verdict&quot;, 'stale') = 'stale')" text_color="#ffffff" name="Pass" background_color="#0072b2" background_color_alpha="255" text_color_alpha="255">
          <font description="DejaVu LGC Sans,12,-1,5,50,0,0,0,0,0" style=""/>
        </style>
        <style rule="@value = 'not_applicable' AND NOT (if(left(&quot;as_checked&quot;, 8) = left(md5(concat('route=' || nullif(&quot;route&quot;, '') || ';', 'kind=' || nullif(&quot;kind&quot;, '') || ';', 'station=' || round(&quot;station_m&quot; * 1000000) || ';', 'material=' || nullif(&quot;material&quot;, '') || ';', 'diameter=' || round(&quot;diameter_m&quot; * 1000000) || ';', 'od=' || round(&quot;od_mm&quot; * 1000000) || ';', 'wall=' || round(&quot;wall_mm&quot; * 1000000) || ';', 'angle=' || round(&quot;angle_deg&quot; * 1000000) || ';', 'cover=' || round(&quot;cover_m&quot; * 1000000) || ';', 'cover_max=' || round(&quot;cover_max_&quot; * 1000000) || ';', 'unit_weight=' || round(&quot;unit_weigh&quot; * 1000000) || ';', 'width=' || round(&quot;width_m&quot; * 1000000) || ';', 'pavement=' || nullif(&quot;pavement&quot;, '') || ';', 'pressure=' || round(&quot;pressure_m&quot; * 1000000) || ';', 'traffic=' || nullif(&quot;traffic&quot;, '') || ';', 'bridge=' || nullif(&quot;bridge&quot;, '') || ';', 'tunnel=' || nullif(&quot;tunnel&quot;, '') || ';', 'overhead=' || nullif(&quot;overhead&quot;, '') || ';', 'grade=' || nullif(&quot;grade&quot;, '') || ';', 'smys=' || round(&quot;smys_mpa&quot; * 1000000) || ';', 'yield_test_mean=' || round(&quot;yield_test&quot; * 1000000) || ';', 'yield_test_min=' || round(&quot;yield_te_1&quot; * 1000000) || ';', 'yield_tensile_ratio=' || round(&quot;yield_tens&quot; * 1000000) || ';', 'schedule=' || nullif(&quot;schedule&quot;, '') || ';', 'wall_measured_mean=' || round(&quot;wall_measu&quot; * 1000000) || ';', 'wall_measured_min=' || round(&quot;wall_mea_1&quot; * 1000000) || ';', 'seam=' || nullif(&quot;seam&quot;, '') || ';', 'product=' || nullif(&quot;product&quot;, '') || ';', 'location_class=' || round(&quot;location_c&quot; * 1000000) || ';', 'design_factor=' || round(&quot;design_fac&quot; * 1000000) || ';', 'joint_factor=' || round(&quot;joint_fact&quot; * 1000000) || ';', 'reheated=' || nullif(&quot;reheated&quot;, '') || ';', 'platform=' || nullif(&quot;platform&quot;, '') || ';', 'temp_install=' || round(&quot;temp_insta&quot; * 1000000) || ';', 'temp_max=' || round(&quot;temp_max_c&quot; * 1000000) || ';', 'temp_min=' || round(&quot;temp_min_c&quot; * 1000000) || ';', 'installation=' || nullif(&quot;installati&quot;, '') || ';', 'bore_diameter=' || round(&quot;bore_diame&quot; * 1000000) || ';', 'soil_type=' || nullif(&quot;soil_type&quot;, '') || ';', 'e_prime=' || round(&quot;e_prime_mp&quot; * 1000000) || ';', 'e_resilient=' || round(&quot;e_resilien&quot; * 1000000) || ';', 'public_road=' || nullif(&quot;public_roa&quot;, '') || ';', 'wheel_single=' || round(&quot;wheel_sing&quot; * 1000000) || ';', 'wheel_tandem=' || round(&quot;wheel_tand&quot; * 1000000) || ';', 'rail_load=' || round(&quot;rail_load_&quot; * 1000000) || ';', 'tracks=' || round(&quot;tracks&quot; * 1000000) || ';', 'track_class=' || nullif(&quot;track_clas&quot;, '') || ';', 'girth_weld=' || round(&quot;girth_weld&quot; * 1000000) || ';', 'cover_ditch=' || round(&quot;cover_ditc&quot; * 1000000) || ';', 'cover_row=' || round(&quot;cover_row_&quot; * 1000000) || ';', 'ditch_in_rock=' || nullif(&quot;ditch_in_r&quot;, '') || ';', 'protected=' || nullif(&quot;protected&quot;, '') || ';', 'cased=' || nullif(&quot;cased&quot;, '') || ';', 'casing_od=' || round(&quot;casing_od_&quot; * 1000000) || ';', 'casing_wall=' || round(&quot;casing_wal&quot; * 1000000) || ';', 'casing_length=' || round(&quot;casing_len&quot; * 1000000) || ';', 'casing_coated=' || nullif(&quot;casing_coa&quot;, '') || ';', 'casing_sealed=' || nullif(&quot;casing_sea&quot;, '') || ';', 'track_spread=' || round(&quot;track_spre&quot; * 1000000) || ';', 'toe_span=' || round(&quot;toe_span_m&quot; * 1000000) || ';', 'ditch_span=' || round(&quot;ditch_span&quot; * 1000000) || ';', 'inside_diameter=' || round(&quot;inside_dia&quot; * 1000000) || ';', 'shape=' || nullif(&quot;shape&quot;, '') || ';', 'pipe_class=' || nullif(&quot;pipe_class&quot;, '') || ';', 'test_load=' || round(&quot;test_load_&quot; * 1000000) || ';', 'reinforced=' || nullif(&quot;reinforced&quot;, '') || ';', 'test_pressure=' || round(&quot;test_press&quot; * 1000000) || ';', 'pipe_length=' || round(&quot;pipe_lengt&quot; * 1000000) || ';', 'condition=' || nullif(&quot;condition&quot;, '') || ';', 'bedding=' || nullif(&quot;bedding&quot;, '') || ';', 'foundation=' || nullif(&quot;foundation&quot;, '') || ';', 'compacted=' || nullif(&quot;compacted&quot;, '') || ';', 'cradle_ratio=' || round(&quot;cradle_rat&quot; * 1000000) || ';', 'trench_width=' || round(&quot;trench_wid&quot; * 1000000) || ';', 'pipes_in_trench=' || round(&quot;pipes_in_t&quot; * 1000000) || ';', 'k_mu=' || round(&quot;k_mu&quot; * 1000000) || ';', 'settlement_ratio=' || round(&quot;settlement&quot; * 1000000) || ';', 'projection_ratio=' || round(&quot;projection&quot; * 1000000) || ';', 'negative_projection_ratio=' || round(&quot;negative_p&quot; * 1000000) || ';', 'surcharge=' || round(&quot;surcharge_&quot; * 1000000) || ';', 'vehicle=' || nullif(&quot;vehicle&quot;, '') || ';', 'wheel_load=' || round(&quot;wheel_load&quot; * 1000000) || ';', 'load_length=' || round(&quot;load_lengt&quot; * 1000000) || ';', 'load_type=' || nullif(&quot;load_type&quot;, '') || ';', 'rough_surface=' || nullif(&quot;rough_surf&quot;, '') || ';', 'gradient=' || round(&quot;gradient&quot; * 1000000) || ';', 'invert_up=' || round(&quot;invert_up_&quot; * 1000000) || ';', 'invert_down=' || round(&quot;invert_dow&quot; * 1000000) || ';', 'ground_up=' || round(&quot;ground_up_&quot; * 1000000) || ';', 'ground_down=' || round(&quot;ground_dow&quot; * 1000000) || ';', 'z_is=' || nullif(&quot;z_is&quot;, '') || ';', 'datum_offset=' || round(&quot;datum_offs&quot; * 1000000) || ';', 'rail_offset=' || round(&quot;rail_offse&quot; * 1000000) || ';', 'row_width=' || round(&quot;row_width_&quot; * 1000000) || ';')), 8), &quot;verdict&quot;, 'stale') = 'stale')" text_color="#000000" name="Not applicable" background_color="#bbbbbb" background_color_alpha="255" text_color_alpha="255">
          <font description="DejaVu LGC Sans,12,-1,5,50,0,0,0,0,0" style=""/>
        </style>
      </fieldstyle>
    </fieldstyles>
  </conditionalstyles>
  <storedexpressions/>
  <editform tolerant="1"></editform>
  <editforminit/>
  <editforminitcodesource>0</editforminitcodesource>
  <editforminitfilepath></editforminitfilepath>
  <editforminitcode><![CDATA[]]></editforminitcode>
  <featformsuppress>0</featformsuppress>
  <editorlayout>generatedlayout</editorlayout>
  <editable>
    <field name="advice" editable="0"/>
    <field name="angle_deg" editable="1"/>
    <field name="as_checked" editable="0"/>
    <field name="assumed" editable="0"/>
    <field name="authority" editable="1"/>
    <field name="basis" editable="0"/>
    <field name="bedding" editable="1"/>
    <field name="bore_diame" editable="1"/>
    <field name="bridge" editable="1"/>
    <field name="cased" editable="1"/>
    <field name="casing_coa" editable="1"/>
    <field name="casing_len" editable="1"/>
    <field name="casing_od_" editable="1"/>
    <field name="casing_sea" editable="1"/>
    <field name="casing_wal" editable="1"/>
    <field name="check_angl" editable="0"/>
    <field name="check_barl" editable="0"/>
    <field name="check_ca_1" editable="0"/>
    <field name="check_ca_2" editable="0"/>
    <field name="check_casi" editable="0"/>
    <field name="check_cove" editable="0"/>
    <field name="check_di_1" editable="0"/>
    <field name="check_ditc" editable="0"/>
    <field name="check_effe" editable="0"/>
    <field name="check_girt" editable="0"/>
    <field name="check_min_" editable="0"/>
    <field name="check_row" editable="0"/>
    <field name="check_seam" editable="0"/>
    <field name="check_te_1" editable="0"/>
    <field name="check_test" editable="0"/>
    <field name="compacted" editable="1"/>
    <field name="condition" editable="1"/>
    <field name="cover_ditc" editable="1"/>
    <field name="cover_m" editable="1"/>
    <field name="cover_max_" editable="1"/>
    <field name="cover_row_" editable="1"/>
    <field name="cover_sour" editable="0"/>
    <field name="cradle_rat" editable="1"/>
    <field name="crossing_i" editable="0"/>
    <field name="datum_offs" editable="1"/>
    <field name="design_fac" editable="1"/>
    <field name="design_pre" editable="0"/>
    <field name="diameter_m" editable="1"/>
    <field name="ditch_in_r" editable="1"/>
    <field name="ditch_span" editable="1"/>
    <field name="ds_hoop_mp" editable="0"/>
    <field name="ds_long_mp" editable="0"/>
    <field name="e_prime_mp" editable="1"/>
    <field name="e_resilien" editable="1"/>
    <field name="e_used" editable="0"/>
    <field name="f_used" editable="0"/>
    <field name="findings" editable="0"/>
    <field name="foundation" editable="1"/>
    <field name="girth_weld" editable="1"/>
    <field name="governing" editable="0"/>
    <field name="grade" editable="1"/>
    <field name="gradient" editable="1"/>
    <field name="ground_dow" editable="1"/>
    <field name="ground_up_" editable="1"/>
    <field name="imperfect_" editable="0"/>
    <field name="inside_dia" editable="1"/>
    <field name="installati" editable="1"/>
    <field name="invert_dow" editable="1"/>
    <field name="invert_up_" editable="1"/>
    <field name="joint_fact" editable="1"/>
    <field name="k_mu" editable="1"/>
    <field name="kind" editable="1"/>
    <field name="load_lengt" editable="1"/>
    <field name="load_type" editable="1"/>
    <field name="location_c" editable="1"/>
    <field name="material" editable="1"/>
    <field name="max_fill_m" editable="0"/>
    <field name="max_pressu" editable="0"/>
    <field name="needs" editable="0"/>
    <field name="negative_p" editable="1"/>
    <field name="od_mm" editable="1"/>
    <field name="operator" editable="1"/>
    <field name="origins" editable="0"/>
    <field name="overhead" editable="1"/>
    <field name="pass_cov_1" editable="0"/>
    <field name="pass_cover" editable="0"/>
    <field name="pavement" editable="1"/>
    <field name="pipe_class" editable="1"/>
    <field name="pipe_id" editable="1"/>
    <field name="pipe_lengt" editable="1"/>
    <field name="pipes_in_t" editable="1"/>
    <field name="platform" editable="1"/>
    <field name="pressure_m" editable="1"/>
    <field name="product" editable="1"/>
    <field name="profile" editable="0"/>
    <field name="projection" editable="1"/>
    <field name="protected" editable="1"/>
    <field name="public_roa" editable="1"/>
    <field name="rail_load_" editable="1"/>
    <field name="rail_offse" editable="1"/>
    <field name="reason" editable="0"/>
    <field name="reheated" editable="1"/>
    <field name="reinforced" editable="1"/>
    <field name="remedy" editable="0"/>
    <field name="required_c" editable="0"/>
    <field name="required_g" editable="0"/>
    <field name="required_t" editable="0"/>
    <field name="required_w" editable="0"/>
    <field name="rough_surf" editable="1"/>
    <field name="route" editable="1"/>
    <field name="route_clas" editable="0"/>
    <field name="route_id" editable="1"/>
    <field name="row_width_" editable="1"/>
    <field name="s_barlow_m" editable="0"/>
    <field name="s_earth_mp" editable="0"/>
    <field name="s_eff_mpa" editable="0"/>
    <field name="schedule" editable="1"/>
    <field name="seam" editable="1"/>
    <field name="settlement" editable="1"/>
    <field name="shape" editable="1"/>
    <field name="smys_mpa" editable="1"/>
    <field name="soil_type" editable="1"/>
    <field name="station_m" editable="1"/>
    <field name="surcharge_" editable="1"/>
    <field name="t_used" editable="0"/>
    <field name="temp_insta" editable="1"/>
    <field name="temp_max_c" editable="1"/>
    <field name="temp_min_c" editable="1"/>
    <field name="test_load_" editable="1"/>
    <field name="test_press" editable="1"/>
    <field name="toe_span_m" editable="1"/>
    <field name="track_clas" editable="1"/>
    <field name="track_spre" editable="1"/>
    <field name="tracks" editable="1"/>
    <field name="traffic" editable="1"/>
    <field name="trench_wid" editable="1"/>
    <field name="tunnel" editable="1"/>
    <field name="unit_weigh" editable="1"/>
    <field name="util_angle" editable="0"/>
    <field name="util_barlo" editable="0"/>
    <field name="util_cas_1" editable="0"/>
    <field name="util_cas_2" editable="0"/>
    <field name="util_casin" editable="0"/>
    <field name="util_cover" editable="0"/>
    <field name="util_dit_1" editable="0"/>
    <field name="util_ditch" editable="0"/>
    <field name="util_effec" editable="0"/>
    <field name="util_girth" editable="0"/>
    <field name="util_min_w" editable="0"/>
    <field name="util_row" editable="0"/>
    <field name="util_seam_" editable="0"/>
    <field name="util_tes_1" editable="0"/>
    <field name="util_test_" editable="0"/>
    <field name="utilisatio" editable="0"/>
    <field name="vehicle" editable="1"/>
    <field name="verdict" editable="0"/>
    <field name="wall_mea_1" editable="1"/>
    <field name="wall_measu" editable="1"/>
    <field name="wall_mm" editable="1"/>
    <field name="wheel_load" editable="1"/>
    <field name="wheel_sing" editable="1"/>
    <field name="wheel_tand" editable="1"/>
    <field name="width_m" editable="1"/>
    <field name="yield_te_1" editable="1"/>
    <field name="yield_tens" editable="1"/>
    <field name="yield_test" editable="1"/>
    <field name="z_is" editable="1"/>
  </editable>
  <labelOnTop/>
  <reuseLastValue/>
  <dataDefinedFieldProperties/>
  <widgets/>
  <previewExpression>"crossing_i"</previewExpression>
  <mapTip>&lt;div style="max-width: 340px">&lt;b>[% replace(coalesce("pipe_id", ''), array('&amp;', '&lt;', '>'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) %] / [% replace(coalesce("route_id", ''), array('&amp;', '&lt;', '>'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) %]&lt;/b>&lt;br>[% with_variable('v', if(left("as_checked", 8) = left(md5(concat('route=' || nullif("route", '') || ';', 'kind=' || nullif("kind", '') || ';', 'station=' || round("station_m" * 1000000) || ';', 'material=' || nullif("material", '') || ';', 'diameter=' || round("diameter_m" * 1000000) || ';', 'od=' || round("od_mm" * 1000000) || ';', 'wall=' || round("wall_mm" * 1000000) || ';', 'angle=' || round("angle_deg" * 1000000) || ';', 'cover=' || round("cover_m" * 1000000) || ';', 'cover_max=' || round("cover_max_" * 1000000) || ';', 'unit_weight=' || round("unit_weigh" * 1000000) || ';', 'width=' || round("width_m" * 1000000) || ';', 'pavement=' || nullif("pavement", '') || ';', 'pressure=' || round("pressure_m" * 1000000) || ';', 'traffic=' || nullif("traffic", '') || ';', 'bridge=' || nullif("bridge", '') || ';', 'tunnel=' || nullif("tunnel", '') || ';', 'overhead=' || nullif("overhead", '') || ';', 'grade=' || nullif("grade", '') || ';', 'smys=' || round("smys_mpa" * 1000000) || ';', 'yield_test_mean=' || round("yield_test" * 1000000) || ';', 'yield_test_min=' || round("yield_te_1" * 1000000) || ';', 'yield_tensile_ratio=' || round("yield_tens" * 1000000) || ';', 'schedule=' || nullif("schedule", '') || ';', 'wall_measured_mean=' || round("wall_measu" * 1000000) || ';', 'wall_measured_min=' || round("wall_mea_1" * 1000000) || ';', 'seam=' || nullif("seam", '') || ';', 'product=' || nullif("product", '') || ';', 'location_class=' || round("location_c" * 1000000) || ';', 'design_factor=' || round("design_fac" * 1000000) || ';', 'joint_factor=' || round("joint_fact" * 1000000) || ';', 'reheated=' || nullif("reheated", '') || ';', 'platform=' || nullif("platform", '') || ';', 'temp_install=' || round("temp_insta" * 1000000) || ';', 'temp_max=' || round("temp_max_c" * 1000000) || ';', 'temp_min=' || round("temp_min_c" * 1000000) || ';', 'installation=' || nullif("installati", '') || ';', 'bore_diameter=' || round("bore_diame" * 1000000) || ';', 'soil_type=' || nullif("soil_type", '') || ';', 'e_prime=' || round("e_prime_mp" * 1000000) || ';', 'e_resilient=' || round("e_resilien" * 1000000) || ';', 'public_road=' || nullif("public_roa", '') || ';', 'wheel_single=' || round("wheel_sing" * 1000000) || ';', 'wheel_tandem=' || round("wheel_tand" * 1000000) || ';', 'rail_load=' || round("rail_load_" * 1000000) || ';', 'tracks=' || round("tracks" * 1000000) || ';', 'track_class=' || nullif("track_clas", '') || ';', 'girth_weld=' || round("girth_weld" * 1000000) || ';', 'cover_ditch=' || round("cover_ditc" * 1000000) || ';', 'cover_row=' || round("cover_row_" * 1000000) || ';', 'ditch_in_rock=' || nullif("ditch_in_r", '') || ';', 'protected=' || nullif("protected", '') || ';', 'cased=' || nullif("cased", '') || ';', 'casing_od=' || round("casing_od_" * 1000000) || ';', 'casing_wall=' || round("casing_wal" * 1000000) || ';', 'casing_length=' || round("casing_len" * 1000000) || ';', 'casing_coated=' || nullif("casing_coa", '') || ';', 'casing_sealed=' || nullif("casing_sea", '') || ';', 'track_spread=' || round("track_spre" * 1000000) || ';', 'toe_span=' || round("toe_span_m" * 1000000) || ';', 'ditch_span=' || round("ditch_span" * 1000000) || ';', 'inside_diameter=' || round("inside_dia" * 1000000) || ';', 'shape=' || nullif("shape", '') || ';', 'pipe_class=' || nullif("pipe_class", '') || ';', 'test_load=' || round("test_load_" * 1000000) || ';', 'reinforced=' || nullif("reinforced", '') || ';', 'test_pressure=' || round("test_press" * 1000000) || ';', 'pipe_length=' || round("pipe_lengt" * 1000000) || ';', 'condition=' || nullif("condition", '') || ';', 'bedding=' || nullif("bedding", '') || ';', 'foundation=' || nullif("foundation", '') || ';', 'compacted=' || nullif("compacted", '') || ';', 'cradle_ratio=' || round("cradle_rat" * 1000000) || ';', 'trench_width=' || round("trench_wid" * 1000000) || ';', 'pipes_in_trench=' || round("pipes_in_t" * 1000000) || ';', 'k_mu=' || round("k_mu" * 1000000) || ';', 'settlement_ratio=' || round("settlement" * 1000000) || ';', 'projection_ratio=' || round("projection" * 1000000) || ';', 'negative_projection_ratio=' || round("negative_p" * 1000000) || ';', 'surcharge=' || round("surcharge_" * 1000000) || ';', 'vehicle=' || nullif("vehicle", '') || ';', 'wheel_load=' || round("wheel_load" * 1000000) || ';', 'load_length=' || round("load_lengt" * 1000000) || ';', 'load_type=' || nullif("load_type", '') || ';', 'rough_surface=' || nullif("rough_surf", '') || ';', 'gradient=' || round("gradient" * 1000000) || ';', 'invert_up=' || round("invert_up_" * 1000000) || ';', 'invert_down=' || round("invert_dow" * 1000000) || ';', 'ground_up=' || round("ground_up_" * 1000000) || ';', 'ground_down=' || round("ground_dow" * 1000000) || ';', 'z_is=' || nullif("z_is", '') || ';', 'datum_offset=' || round("datum_offs" * 1000000) || ';', 'rail_offset=' || round("rail_offse" * 1000000) || ';', 'row_width=' || round("row_width_" * 1000000) || ';')), 8), "verdict", 'stale'), concat('&lt;b>', map_get(map('fail', 'Fail', 'stale', 'Stale: check again', 'incomplete', 'Incomplete', 'review', 'Review', 'pass', 'Pass', 'not_applicable', 'Not applicable'), @v), '&lt;/b>', if(@v = 'stale', '', concat(' (' || round("utilisatio", 2) || ')', '&lt;br>', replace(coalesce("reason", ''), array('&amp;', '&lt;', '>'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')), '&lt;br>&lt;i>', replace(coalesce("remedy", ''), array('&amp;', '&lt;', '>'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')), '&lt;/i>')))) %]&lt;/div></mapTip>
  <layerGeometryType>0</layerGeometryType>
</qgis>
