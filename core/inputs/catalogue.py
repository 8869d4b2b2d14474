"""Every input. Field recognition, dialogs, the panel, command-line help and the docs' table come from here."""

from __future__ import annotations

from dataclasses import replace

from ..common import units as u
from ..common.i18n import N_
from . import spellings as s
from .spec import EITHER, ROUTE, Input

# A declaration reads best as a short paragraph, which the formatter would spread over ten lines.
# fmt: off
_DIAMETERS, _WALLS, _COVERS = (0.0127, 4.0), (0.001, 0.5), (0.0, 100.0)
_SIDE_COVERS = (0.001, 100.0)  # these are checked only where given, so a 0 must not pass for "not given"
_YIELDS, _TEMPERATURES, _LEVELS = (1e8, 9e8), (-100.0, 400.0), (-500.0, 9000.0)

_ANY = (
    Input("pipe_id", N_("Pipe"), N_("The pipe's name or number."),
          aliases="line_id pipeline_id facility_id asset_id pipe_name pipeline_name line_name pipeline name id "
                  "osm_id object_id"),
    Input("route_id", N_("Road or railway"), N_("The name or number of the road or railway."), layer=ROUTE,
          aliases="road_id rail_id road_name route_name street_name full_name name ref id linear_id osm_id object_id"),
    Input("operator", N_("Operator"), N_("Who runs the pipe; for grouping reports."), aliases="oper_name owner"),
    Input("authority", N_("Authority"), N_("Who owns the road or railway; for grouping reports."), layer=ROUTE,
          aliases="road_authority jurisdiction operator owner"),
    Input("route_class", N_("Road class"), N_("The class of road or track, which a look-up can turn into inputs."),
          layer=ROUTE, aliases="railway highway road_class fclass mtfcc class road_type type"),
    Input("route", N_("Route"), N_("What the pipe passes under. On a map, the layer tells."), choices=s.ROUTES,
          layer=ROUTE, aliases="route_type"),
    Input("kind", N_("Kind"), N_("Whether the pipe crosses the line, only touches it, or runs along it."),
          choices=s.KINDS),
    Input("station", N_("Station"), N_("The pipe's M at the crossing, or else the length along it."), u.LENGTH,
          (-1e9, 1e9), aliases="chainage"),
    Input("material", N_("Material"), N_("Without it, a grade means steel and a pipe class means concrete."),
          choices=s.MATERIALS, aliases="pipe_material material_type pipe_mat pipe_matrl matl am_materia material_cl"),
    Input("diameter", N_("Diameter"), N_("The nominal size of a steel pipe, or the inside of a concrete one."),
          u.SIZE, _DIAMETERS, zero_is_missing=True,
          aliases="dia diam pipe_dia pipe_diam pipe_diameter pipe_size size nominal_diameter nominal_size nom_diam "
                  "nominal_diameter_cl nominal_diameter_gcl nps dn am_size"),
    Input("od", N_("Outside diameter"), N_("The pipe's true outside diameter."), u.SIZE, _DIAMETERS,
          zero_is_missing=True, aliases="outside_diameter outer_diameter outside_dia pipe_od outside_diameter_cl"),
    Input("wall", N_("Wall"), N_("The nominal wall thickness; for steel also a schedule, such as Sch 40."), u.SIZE,
          _WALLS, zero_is_missing=True,
          aliases="wt tw wall_thickness wall_thick wall_thk thickness nominal_wall nominal_wall_thickness "
                  "nominal_wall_thickness_cl nominal_wall_thickness_gcl"),
    Input("angle", N_("Angle"), N_("Between the pipe and the road or track. On a map it is measured."), u.ANGLE,
          (0, 180), aliases="crossing_angle"),
    Input("cover", N_("Cover"), N_("The least depth to the top of the pipe or casing, under the road or rail."),
          u.LENGTH, _COVERS, layer=EITHER, zero_is_missing=True, aliases="depth_of_cover cover_depth doc min_cover"),
    Input("cover_max", N_("Greatest cover"), N_("The greatest such depth."), u.LENGTH, _COVERS, layer=EITHER,
          zero_is_missing=True, aliases="max_cover"),
    Input("unit_weight", N_("Soil unit weight"), N_("Of the soil or fill over the pipe."), u.UNIT_WEIGHT, (8e3, 3e4),
          layer=EITHER, zero_is_missing=True, aliases="soil_unit_weight"),
    Input("width", N_("Width"), N_("Of the road or the track structure, square to it."), u.LENGTH, (0.1, 200),
          layer=ROUTE, zero_is_missing=True, aliases="road_width pavement_width surface_width"),
    Input("pavement", N_("Pavement"), N_("The road's surface."), choices=s.PAVEMENTS, layer=ROUTE, route="highway",
          aliases="pavement_type surface surface_type surf_type", loose=True),
    Input("pressure", N_("Pressure"), N_("The MAOP or MOP, gauge."), u.PRESSURE, (0, 7e7),
          aliases="maop mop maop_rating maop_record operating_pressure max_operating_pressure working_pressure"),
    Input("traffic", N_("Carries traffic"), N_("No for a footpath, a platform or lifted track."), choices=s.YES_NO,
          layer=ROUTE, loose=True),
    Input("bridge", N_("On a bridge"), N_("Whether the road or track is on a bridge here."), choices=s.BRIDGE,
          layer=ROUTE, aliases="location", loose=True),
    Input("tunnel", N_("In a tunnel"), N_("Whether the road or track is in a tunnel here."), choices=s.TUNNEL,
          layer=ROUTE, loose=True),
    Input("overhead", N_("Above ground"), N_("Whether the pipe is above ground here."), choices=s.OVERHEAD,
          aliases="location", loose=True),
)

_STEEL = (
    Input("grade", N_("Grade"), N_("The API 5L grade, such as X52, Gr. B or L360."), choices=s.GRADES,
          aliases="pipe_grade steel_grade material_grade pipe_grade_cl grade_cl"),
    Input("smys", N_("SMYS"), N_("The specified minimum yield strength, in place of a grade."), u.STRESS, _YIELDS,
          zero_is_missing=True, aliases="yield_strength smys_gcl smys_cl"),
    Input("yield_test_mean", N_("Mean tested yield"), N_("From tensile tests, where the grade is unknown."), u.STRESS,
          _YIELDS, zero_is_missing=True),
    Input("yield_test_min", N_("Lowest tested yield"), N_("From tensile tests, where the grade is unknown."),
          u.STRESS, _YIELDS, zero_is_missing=True),
    Input("yield_tensile_ratio", N_("Yield-tensile ratio"), N_("The mean of those tests; needed for liquids."),
          bounds=(0.3, 1), zero_is_missing=True),
    Input("schedule", N_("Pipe schedule"), N_("The pipe schedule, in place of a wall."), choices=s.SCHEDULES,
          aliases="pipe_schedule sch"),
    Input("wall_measured_mean", N_("Mean measured wall"), N_("With the least, it gives an unknown nominal wall."),
          u.SIZE, _WALLS, zero_is_missing=True),
    Input("wall_measured_min", N_("Least measured wall"), N_("It must be 87.5 % of the nominal wall or more."),
          u.SIZE, _WALLS, zero_is_missing=True),
    Input("seam", N_("Seam"), N_("The type of longitudinal weld."), choices=s.SEAMS,
          aliases="seam_type long_seam longitudinal_seam weld_type pipe_long_seam_gcl long_seam_cl"),
    Input("product", N_("Product"), N_("What the pipe carries; hvl is a highly volatile liquid."), choices=s.PRODUCTS,
          aliases="product_type commodity commodity_type substance fluid product_type_scl"),
    Input("location_class", N_("Location class"), N_("Of a gas line, by 49 CFR 192.5."), bounds=(1, 4), whole=True,
          layer=EITHER, zero_is_missing=True, aliases="class_location loc_class dot_class"),
    Input("design_factor", N_("Design factor F"), N_("In place of the rule's. A higher one gives at best review."),
          bounds=(0.1, 1), zero_is_missing=True),
    Input("joint_factor", N_("Joint factor E"), N_("In place of the rule's. A higher one gives at best review."),
          bounds=(0.1, 1), zero_is_missing=True),
    Input("reheated", N_("Reheated"), N_("Whether cold-expanded pipe was later heated, other than by welding."),
          choices=s.YES_NO),
    Input("platform", N_("On a platform"), N_("Whether the pipe is on a platform offshore or in navigable waters."),
          choices=s.YES_NO),
    Input("temp_install", N_("Installation temperature"), N_("Of the steel when it was tied in."), u.TEMPERATURE,
          (-40, 60), aliases="install_temp installation_temperature"),
    Input("temp_max", N_("Highest temperature"), N_("In operation."), u.TEMPERATURE, _TEMPERATURES,
          aliases="max_temp"),
    Input("temp_min", N_("Lowest temperature"), N_("In operation."), u.TEMPERATURE, _TEMPERATURES,
          aliases="min_temp"),
)

_SITE = (
    Input("installation", N_("Installation"), N_("API RP 1102 does not cover hdd, a directional drill."),
          choices=s.INSTALLATIONS, layer=EITHER, aliases="install_method installation_method"),
    Input("bore_diameter", N_("Bored diameter"), N_("Of the hole, where it is known."), u.SIZE, _DIAMETERS,
          layer=EITHER, zero_is_missing=True, aliases="bored_diameter"),
    Input("soil_type", N_("Soil type"), N_("A is loose to medium dense, or soft. B is dense or stiff."),
          choices=s.SOILS, layer=EITHER),
    Input("e_prime", N_("Soil reaction E'"), N_("The modulus of soil reaction (Table A-1)."), u.MODULUS, (1e5, 1e8),
          layer=EITHER, zero_is_missing=True),
    Input("e_resilient", N_("Resilient modulus Er"), N_("The soil's resilient modulus (Table A-2)."), u.MODULUS,
          (5e6, 7e8), layer=EITHER, zero_is_missing=True, aliases="resilient_modulus er"),
    Input("public_road", N_("Public road"), N_("It lowers F for gas under an unpaved road."), choices=s.YES_NO,
          layer=ROUTE, route="highway"),
    Input("wheel_single", N_("Single-axle wheel load"), N_("Ps, in place of 12 kips."), u.FORCE, (0, 1e6),
          layer=ROUTE, route="highway", zero_is_missing=True),
    Input("wheel_tandem", N_("Tandem-axle wheel load"), N_("Pt, in place of 10 kips."), u.FORCE, (0, 1e6),
          layer=ROUTE, route="highway", zero_is_missing=True),
    Input("rail_load", N_("Rail load"), N_("The surface pressure or a Cooper rating, in place of E-80."),
          u.SURFACE_LOAD, (2e4, 5e5), layer=ROUTE, route="railroad", zero_is_missing=True),
    Input("tracks", N_("Tracks"), N_("Side by side. On a map, at least those that are counted there."),
          bounds=(1, 200), whole=True, layer=ROUTE, route="railroad", zero_is_missing=True, aliases="num_tracks"),
    Input("track_class", N_("Track class"), N_("Secondary and industry tracks need less cover over a casing."),
          choices=s.TRACK_CLASSES, layer=ROUTE, route="railroad", aliases="service track_type usage type", loose=True),
    Input("girth_weld", N_("Girth weld distance"), N_("From the nearest girth weld to the track's centre line."),
          u.LENGTH, (0, 100), layer=EITHER, route="railroad"),
    Input("cover_ditch", N_("Cover in ditches"), N_("From the bottom of the ditch."), u.LENGTH, _SIDE_COVERS,
          layer=EITHER),
    Input("cover_row", N_("Cover in the right-of-way"), N_("Under the other surfaces of the right-of-way."), u.LENGTH,
          _SIDE_COVERS, layer=EITHER),
    Input("ditch_in_rock", N_("Ditch in rock"), N_("Rock lowers the federal ditch cover for gas."), choices=s.YES_NO,
          layer=EITHER),
    Input("protected", N_("Protected"), N_("Mechanical protection turns short cover from fail to review."),
          choices=s.YES_NO, layer=EITHER),
)

_CASING = (
    Input("cased", N_("Cased"), N_("Whether the pipe is in a casing."), choices=s.CASED, layer=EITHER,
          aliases="casing has_casing casing_pipe_flag"),
    Input("casing_od", N_("Casing diameter"), N_("The casing's outside diameter."), u.SIZE, _DIAMETERS, layer=EITHER,
          zero_is_missing=True),
    Input("casing_wall", N_("Casing wall"), N_("The casing's nominal wall."), u.SIZE, _WALLS, layer=EITHER,
          zero_is_missing=True),
    Input("casing_length", N_("Casing length"), N_("Along the pipe; taken as centred on the road or the tracks."),
          u.LENGTH, (0.5, 2000), layer=EITHER, zero_is_missing=True),
    Input("casing_coated", N_("Casing coated"), N_("Whether it is coated or cathodically protected."),
          choices=s.YES_NO, layer=EITHER, route="railroad"),
    Input("casing_sealed", N_("Casing sealed"), N_("Whether both its ends are sealed."), choices=s.YES_NO,
          layer=EITHER, route="railroad"),
    Input("track_spread", N_("Spread of tracks"), N_("Between the outside tracks' centre lines."), u.LENGTH,
          (0, 2000), layer=ROUTE, route="railroad", zero_is_missing=True),
    Input("toe_span", N_("Span of slopes"), N_("From toe to toe of the slopes, square to the route."), u.LENGTH,
          (1, 500), layer=ROUTE, zero_is_missing=True),
    Input("ditch_span", N_("Span of ditches"), N_("From ditch bottom to ditch bottom, square to the route."),
          u.LENGTH, (1, 500), layer=ROUTE, zero_is_missing=True),
)

_CONCRETE = (
    Input("inside_diameter", N_("Inside diameter"), N_("Of a concrete pipe."), u.SIZE, (0.05, 4.0),
          zero_is_missing=True, aliases="internal_diameter inner_diameter"),
    Input("shape", N_("Shape"), N_("IS 783 covers only circular pipes."), choices=s.SHAPES,
          aliases="pipe_shape cross_section_shape"),
    Input("pipe_class", N_("Pipe class"), N_("By IS 458 or ASTM C76."), choices=s.PIPE_CLASSES,
          aliases="material_class concrete_class"),
    Input("test_load", N_("Test load"), N_("The maker's three-edge bearing load, in place of the class's."),
          u.LINE_LOAD, (1e3, 1e6), zero_is_missing=True),
    Input("reinforced", N_("Reinforced"), N_("Unreinforced pipe needs 1.5 times the test load."), choices=s.YES_NO),
    Input("test_pressure", N_("Test pressure"), N_("The works hydrostatic test of a pressure pipe."), u.PRESSURE,
          (1e4, 1e7), zero_is_missing=True),
    Input("pipe_length", N_("Length of one pipe"), N_("The most over which a wheel load is spread."), u.LENGTH,
          (0.3, 10), zero_is_missing=True),
    Input("condition", N_("Installation condition"), N_("One of the five in Appendix A."), choices=s.CONDITIONS,
          layer=EITHER),
    Input("bedding", N_("Bedding"), N_("From A, a concrete cradle, to D, no shaping (Appendix B)."),
          choices=s.BEDDINGS, layer=EITHER, aliases="bedding_type bedding_class"),
    Input("foundation", N_("Foundation"), N_("What lies under the bedding."), choices=s.FOUNDATIONS, layer=EITHER),
    Input("compacted", N_("Side fill compacted"), N_("To the foundation's density, or 90 % of the greatest."),
          choices=s.YES_NO, layer=EITHER),
    Input("cradle_ratio", N_("Cradle ratio X"), N_("The share of the pipe's height that a type A cradle holds."),
          bounds=(0.05, 0.5), layer=EITHER, zero_is_missing=True),
    Input("trench_width", N_("Trench width"), N_("At the top of the pipe."), u.LENGTH, (0.1, 30), layer=EITHER,
          zero_is_missing=True),
    Input("pipes_in_trench", N_("Pipes in the trench"), N_("They share the trench's fill load."), bounds=(1, 20),
          whole=True, layer=EITHER, zero_is_missing=True),
    Input("k_mu", N_("Fill friction K-mu"),
          N_("Or a fill's name: saturated_clay, wet_clay, sandy_clay, sand_and_gravel or granular."),
          bounds=(0.05, 0.2), layer=EITHER, zero_is_missing=True),
    Input("settlement_ratio", N_("Settlement ratio"), N_("rs, in place of Appendix B's."), bounds=(-2, 1),
          layer=EITHER),
    Input("projection_ratio", N_("Projection ratio"), N_("p: the share of the pipe above undisturbed ground."),
          bounds=(0, 1), layer=EITHER),
    Input("negative_projection_ratio", N_("Negative projection ratio"),
          N_("p': the trench's depth above the pipe, over its width."), bounds=(0, 10), layer=EITHER),
    Input("surcharge", N_("Surcharge"), N_("A uniform static load on the surface."), u.SURCHARGE, (0, 1e6),
          layer=EITHER),
    Input("vehicle", N_("Vehicle"), N_("A preset wheel load and length."), choices=s.VEHICLES, layer=ROUTE),
    Input("wheel_load", N_("Wheel load"), N_("A concentrated load, in place of a vehicle; 0 for none."), u.FORCE,
          (0, 3e6), layer=ROUTE),
    Input("load_length", N_("Load length"), N_("Of that load, along the pipe."), u.LENGTH, (0, 10), layer=ROUTE),
    Input("load_type", N_("Load type"), N_("It picks the impact factor. Without it, the route tells."),
          choices=s.LOAD_TYPES, layer=ROUTE),
    Input("rough_surface", N_("Rough surface"), N_("It adds 20 % to the impact on a shallow pipe."),
          choices=s.YES_NO, layer=ROUTE, route="highway"),
    Input("gradient", N_("Gradient"), N_("Rise over run, for advice on anchors. Measured where there are levels."),
          bounds=(0, 10), loose=True),
)

_LEVEL_INPUTS = (
    Input("invert_up", N_("Upstream invert"), N_("The level of the inside bottom at the line's first point."),
          u.LENGTH, _LEVELS, zero_is_missing=True,
          aliases="upstream_invert up_invert us_invert up_inv inv_up from_invert start_il up_elev"),
    Input("invert_down", N_("Downstream invert"), N_("The same at its last point."), u.LENGTH, _LEVELS,
          zero_is_missing=True,
          aliases="downstream_invert down_invert dn_invert ds_invert dn_inv inv_dn to_invert end_il dn_elev "
                  "down_elev"),
    Input("ground_up", N_("Upstream ground"), N_("The ground or rim level at the line's first point."), u.LENGTH,
          _LEVELS, zero_is_missing=True, aliases="upstream_ground upstream_rim up_rim rim_up start_gl"),
    Input("ground_down", N_("Downstream ground"), N_("The same at its last point."), u.LENGTH, _LEVELS,
          zero_is_missing=True, aliases="downstream_ground downstream_rim dn_rim down_rim rim_dn end_gl"),
    Input("z_is", N_("Level that Z gives"), N_("Which level of the pipe its Z gives."), choices=s.Z_LEVELS),
    Input("datum_offset", N_("Datum offset"), N_("Added to the pipe's levels to bring them to the ground's datum."),
          u.LENGTH, (-1000, 1000)),
    Input("rail_offset", N_("DEM to base of rail"), N_("Added to the DEM under a track."), u.LENGTH, (-5, 5),
          layer=ROUTE, route="railroad"),
    Input("row_width", N_("Right-of-way width"), N_("With it, cover is also measured beside the road or track."),
          u.LENGTH, (1, 500), layer=ROUTE, zero_is_missing=True, aliases="right_of_way_width"),
)

_RUN = (
    Input("tolerance", N_("Gap tolerance"), N_("Lines this close are taken to meet; 5 cm if not set."), u.LENGTH,
          (0, 10)),
    Input("along_angle", N_("Angle of running along"),
          N_("A pipe that stays near a line at less than this runs along it; 10° if not set."), u.ANGLE, (1, 30)),
    Input("track_spacing", N_("Track spacing"), N_("Tracks this close are side by side; 7 m if not set."), u.LENGTH,
          (0, 50)),
    Input("survey_distance", N_("Survey distance"),
          N_("How near a depth survey must be; if not set, 10 m or under the route."),
          u.LENGTH, (0, 200)),
    Input("dem_unit", N_("DEM unit"), N_("The unit of the DEM's heights."), choices=s.VERTICAL_UNITS),
    Input("z_unit", N_("Pipe Z unit"), N_("The unit of the pipes' Z."), choices=s.VERTICAL_UNITS),
    Input("route_z_unit", N_("Route Z unit"), N_("The unit of the roads' and railways' Z."),
          choices=s.VERTICAL_UNITS),
    Input("m_unit", N_("Pipe M unit"), N_("The unit of the pipes' M; the run's if not set."),
          choices=s.MEASURE_UNITS),
    Input("class_family", N_("Concrete classes"),
          N_("Where to look for a required class; IS 458 in SI and ASTM C76 in US units if not set."),
          choices=s.CLASS_FAMILIES),
)

_TIGHTER = N_("It can tighten the standard's limit, never loosen it.")
_LIMITS = (
    Input("least_angle", N_("Least angle"), _TIGHTER, u.ANGLE, (0, 90)),
    *(Input(name, label, _TIGHTER, u.LENGTH, (0, 30)) for name, label in (
        ("least_cover_highway", N_("Least cover under a highway")),
        ("least_cover_railroad", N_("Least cover under a track")),
        ("least_cover_cased_highway", N_("Least cover of a casing under a highway")),
        ("least_cover_cased_main", N_("Least cover of a casing under a main track")),
        ("least_cover_cased_secondary", N_("Least cover of a casing under a secondary track")),
        ("least_cover_ditch", N_("Least cover in ditches")),
        ("least_cover_ditch_hvl", N_("Least cover of HVL in ditches")),
        ("least_cover_row", N_("Least cover in the right-of-way")),
    )),
    Input("f_effective", N_("F for effective stress"), N_("In place of the design factor, in equation 13."),
          bounds=(0.1, 1)),
    Input("f_fatigue", N_("F for fatigue"), N_("In place of the design factor, in equations 14 to 20."),
          bounds=(0.1, 1)),
    Input("corrosion_allowance", N_("Corrosion allowance"), N_("Taken off the steel wall in every stress check."),
          u.SIZE, (0, 0.0127)),
)

INPUTS: dict[str, Input] = {
    spec.name: replace(spec, group=group)
    for group, specs in (("any", _ANY), ("steel", _STEEL), ("site", _SITE), ("casing", _CASING),
                         ("concrete", _CONCRETE), ("levels", _LEVEL_INPUTS), ("run", _RUN), ("limits", _LIMITS))
    for spec in specs
}
# fmt: on

DEFAULT_TOLERANCE, DEFAULT_TRACK_SPACING = 0.05, 7.0  # metres, as their help says

ROW_INPUTS = {name: spec for name, spec in INPUTS.items() if spec.per_row}

# A map gives these itself, whatever fields of those names say.
FROM_THE_MAP = ("route", "kind", "angle", "station")

# Ways of giving one thing. A value from a field keeps the run's value for any of its alternatives out.
ALTERNATIVES = (
    ("diameter", "od", "inside_diameter"),
    ("wall", "schedule", "wall_measured_mean"),
    ("grade", "smys", "yield_test_mean"),
    ("pipe_class", "test_load"),
    ("vehicle", "wheel_load"),
)


def alternatives(name: str) -> tuple[str, ...]:
    """The ways of giving what an input gives, itself among them; none if it is the only one."""
    return next((group for group in ALTERNATIVES if name in group), ())
