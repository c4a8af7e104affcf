"""The sentence for each note that selection can make."""

from assistant.i18n import N_

_DEMAND = {
    "not_approved": N_("The catalog does not approve this application (“{row}”)."),
    "row_says_consult": N_("For this machine (“{row}”) the maker has to be consulted."),
    "row_inferred": N_("This factor is inferred: it is the stricter of two equivalent catalogs."),
    "machine_unlisted": N_("The catalog has no service factor for this machine."),
    "machine_outside_table": N_("This machine's duty is beyond the catalog's factor table."),
    "machine_unknown": N_("Without the driven machine or a service factor there is no size."),
    "driver_outside_table": N_("The catalog has no factor for this kind of driver in this duty."),
    "cylinders_outside_table": N_("The catalog has no factor for an engine with these cylinders."),
    "engine_base_outside_table": N_(
        "With an engine, the catalog's table stops short of a machine factor of {factor}."
    ),
    "cylinders_unknown": N_(
        "The number of cylinders is needed to confirm the size; the table's strictest factor is "
        "used meanwhile."
    ),
    "hours_per_day_outside_table": N_("The catalog has no factor for so many hours a day."),
    "starts_per_hour_outside_table": N_("The catalog has no factor for so many starts an hour."),
    "temperature_c_outside_table": N_("The catalog has no factor for this temperature."),
    "customer_factor_lower": N_(
        "Your service factor of {factor} is under the catalog's, which holds."
    ),
    "factor_not_used": N_("A torque limiter is sized by its slip torque, not by a service factor."),
    "power_without_speed": N_(
        "The power could not be used, because the coupling's speed is missing."
    ),
    "shaft_too_thin": N_(
        "A {diameter} mm shaft looks too thin for this torque. Check the figures."
    ),
    "heavy_shock": N_(
        "The table's factor does not cover heavy shocks. Give the peak torque, or the maker has "
        "to confirm."
    ),
    "speed_looks_like_motors": N_(
        "{speed} rpm looks like the motor's speed. Behind a gearbox, the output speed is needed."
    ),
    "brake_too_weak": N_(
        "Stopping that inertia in that time takes {torque} N·m, more than the brake gives."
    ),
    "brake_without_factor": N_("The brake torque needs a service factor, and there is none."),
    "reversing_without_peak": N_(
        "A reversing load is sized by its peak torque. Give the peak, or the maker has to confirm."
    ),
    "machine_reverses_without_peak": N_(
        "This machine reverses, so it is sized by its peak torque. Give the peak, or the maker "
        "has to confirm."
    ),
    "machine_reverses": N_("This machine reverses, so its peaks count as reversing ones."),
    "peak_under_running": N_(
        "The peak given is under the running torque of {torque} N·m, so it cannot size a "
        "reversing load. Check it."
    ),
    "machine_has_peaks": N_(
        "This kind of machine has torque peaks. Its factor covers the usual ones; if you know "
        "the peak torque, give it."
    ),
    "slip_drops_load": N_(
        "This machine holds a load up, and a coupling that slips could drop it. Only the maker "
        "can choose."
    ),
    "slip_never_on_held_load": N_("A coupling that slips must never be what holds a load up."),
    "brake_over_slip": N_(
        "The brake is stronger than the slip torque of {torque} N·m, so braking would make the "
        "coupling slip."
    ),
    "not_a_primary_brake": N_(
        "This coupling is not approved as the primary brake for lifting or for carrying people."
    ),
    "brake_holds_load": N_(
        "This machine holds a load up, and this coupling is not approved as the primary brake "
        "for lifting. The maker has to confirm."
    ),
    "brake_not_for_people": N_(
        "This coupling is not approved as the primary brake of a machine that carries people."
    ),
    "stop_not_shown": N_(
        "Nothing shows that the brake stops this inertia in time. Give the stopping time, or the "
        "maker has to confirm."
    ),
    "stop_without_speed": N_("The speed at braking is needed to tell whether it stops in time."),
    "end_float_warning": N_(
        "If a machine has sleeve or straight roller bearings, say so: it usually needs a "
        "coupling with limited end float."
    ),
    "end_float_limited": N_(
        "For the sleeve bearings, the disc packs limit the end float as NEMA MG1 asks. Give the "
        "maker the axial clearances and centring forces."
    ),
    "end_float_needed": N_(
        "Sleeve bearings usually need a coupling with limited end float. Give the maker the "
        "axial clearances and centring forces."
    ),
    "silent_end_float": N_(
        "Sleeve bearings usually need a coupling with limited end float, which the catalog does "
        "not mention."
    ),
    "peak_over_slip": N_(
        "Your peak is over the slip torque of {torque} N·m, so it will slip then."
    ),
    "friction_in_hazardous_area": N_(
        "Friction heats this coupling, which is a source of ignition in a hazardous area. The "
        "maker has to confirm."
    ),
    "brake_under_holding": N_(
        "To hold that load, the brake has to give twice as much: {torque} N·m. Yours gives less."
    ),
    "stopping_takes": N_("Stopping that inertia in that time takes {torque} N·m."),
    "stop_too_hot": N_(
        "One stop could heat the disc by some {rise} °C. With so much inertia, the maker has to "
        "confirm."
    ),
    "disc_side_needed": N_("Agree with the maker which shaft's hub carries the brake disc."),
    "flywheel_gap_unchecked": N_(
        "It bolts straight to the flywheel, with no spacer, so your gap was not checked."
    ),
    "bush_on_taper": N_("A taper bush needs a straight shaft, and this one is tapered."),
    "two_tapers": N_("The two tapers differ, and the maker needs the dimensions of each."),
    "taper_side_unknown": N_("A taper was described, but not which shaft has it."),
    "no_peak_rule": N_("The catalog has no rule for peaks; this size is rated at least for yours."),
    "occasional_peak_alone": N_(
        "An occasional peak says nothing of the running load. Give the power or the torque too."
    ),
    "running_torque_needed": N_("The slip torque or the running torque is needed to size this."),
    "slip_too_low": N_("The slip torque is under the recommended minimum of {torque} N·m."),
    "slip_heavy_shock": N_("With heavy shocks, the slip torque may have to be 200 % or more."),
    "slip_time_unchecked": N_(
        "The slip time was not checked: which one applies is read from the maker's chart, by "
        "setting and speed. The automatic cut-out switch is recommended, and may be required."
    ),
    "brake_torque_needed": N_("The brake's torque is needed to confirm the size."),
    "frequent_stops": N_("This brake suits occasional stops only; the maker has to confirm yours."),
    "occasional_stops_only": N_(
        "This brake suits occasional stops, not frequent or high-inertia ones."
    ),
    "carries_people": N_("The machine carries people, so only the maker can choose the coupling."),
    "torsional_resonance": N_(
        "A variable-speed drive can run into a torsional resonance. Have the speed range checked."
    ),
    "engine_flywheel": N_(
        "The engine factor holds if the flywheel keeps torque swings within ±20 %."
    ),
    "speed_above_gearbox_output": N_(
        "The size is for {speed} rpm, but the gearbox output turns at {output} rpm, with much "
        "more torque. Check which side the coupling is on."
    ),
    "too_hot": N_("Above {limit} °C the maker has to confirm."),
    "too_hot_our_caution": N_(
        "The catalog prints no temperature limit. As our own caution, have the maker confirm "
        "above {limit} °C."
    ),
    "too_cold": N_("Below {limit} °C the maker has to confirm."),
}

_ASSUMPTIONS = {
    "assumed_electric_motor": N_("An electric motor is assumed."),
    "assumed_engine": N_("Going by the other answers, a combustion engine is assumed."),
    "assumed_hours": N_("{hours} hours a day are assumed."),
    "assumed_starts": N_("Up to {starts} starts an hour are assumed."),
    "assumed_temperature": N_("Normal room temperature is assumed."),
    "assumed_behind_gearbox": N_(
        "The coupling is assumed to be behind the gearbox, at {speed} rpm."
    ),
    "assumed_coupling_speed": N_(
        "{speed} rpm is taken as the coupling's own speed, gearbox included."
    ),
    "assumed_top_speed": N_("It is assumed that the drive never exceeds the speed given."),
    "assumed_reversing_peak": N_("The peak is taken as reversing, which is the strictest case."),
    "strictest_driven_cylinders": N_(
        "The machine's cylinders are unknown: the strictest row is used."
    ),
    "strictest_driven_action": N_("The piston action is unknown: the strictest row is used."),
    "strictest_driven_flywheel": N_(
        "The machine's flywheel is unknown: the strictest row is used."
    ),
    "strictest_driven_load": N_("The load pattern is unknown: the strictest row is used."),
    "strictest_cv_per_rpm": N_("Power over speed is unknown: the strictest row is used."),
    "strictest_cylinders": N_("The engine's cylinders are unknown: the strictest row is used."),
    "frame_shaft": N_(
        "The motor shaft is estimated at {diameter}, from frame {frame}. Measure it before you "
        "order."
    ),
    "rests_on_estimates": N_("Only estimated, so confirm before you order: {fields}."),
    "installed_read_as": N_("The code does not give both maker and type; it is taken as {line}."),
}

_OBSTACLES = {
    "torque_in_the_way": N_(
        "The torque is too high: {value} is required, and {size} takes {limit}."
    ),
    "min_slip_in_the_way": N_("The slip torque of {value} is too low: {size} starts at {limit}."),
    "caliper_in_the_way": N_("The caliper has to hold {value}, and that of {size} holds {limit}."),
    "speed_in_the_way": N_("The speed of {value} is too high: {size} allows {limit}."),
    "driver_bore_in_the_way": N_(
        "The {value} driving shaft is over the maximum bore: {size} takes {limit}."
    ),
    "driven_bore_in_the_way": N_(
        "The {value} driven shaft is over the maximum bore: {size} takes {limit}."
    ),
    "bush_torque_in_the_way": N_(
        "{value} is required, and the taper bush of {size} takes {limit}."
    ),
    "bush_speed_in_the_way": N_(
        "The speed is {value}, and {size} with taper bushes allows {limit}."
    ),
    "min_gap_in_the_way": N_("The gap of {value} is too short: {size} needs at least {limit}."),
    "max_gap_in_the_way": N_("The gap of {value} is too long: {size} spans at most {limit}."),
    "outside_diameter_in_the_way": N_("{size} measures {value} across, and only {limit} fits."),
    "mass_in_the_way": N_("{size} weighs {value}, and your limit is {limit}."),
    "inertia_in_the_way": N_("{size} has an inertia of {value}, and your limit is {limit}."),
    "gap_too_narrow": N_("The shafts are too close: {size} would fit with a gap of {gap} mm."),
    "gap_too_wide": N_("The shafts are too far apart: {size} would fit with a gap of {gap} mm."),
    "gap_needs_long_hubs": N_("It would span your gap with long hubs, of up to {length} mm."),
    "flywheel_unlisted": N_("The catalog has no adapter for this flywheel."),
    "would_fit": N_("{size} would fit if that changed."),
    "would_fit_instead": N_(
        "Another option is {size}, with this change. {label}: {limit} in place of {value}."
    ),
}

_SIZE = {
    "above_standard_speed": N_("Above {limit} the maker has to confirm the balancing."),
    "balancing_required": N_("Above {limit} rpm this size has to be dynamically balanced."),
    "gap_to_set": N_("Set the gap between the shaft ends to {gap} mm."),
    "hubs_overhang": N_(
        "The hubs overhang the shafts by {overhang} mm in all, to close the gap to {gap} mm. The "
        "open keyways affect the balance."
    ),
    "overhang_needs_shafts": N_(
        "The gap is wider than the nominal {gap} mm. Both shaft diameters are needed to tell "
        "whether the hubs may overhang."
    ),
    "stock_gap": N_("This spacer length is a standard one."),
    "stock_gaps": N_("Standard spacer lengths for this size: {gaps} mm."),
    "gap_not_stock": N_("This spacer is made to order. The nearest in stock: {gaps} mm."),
    "stock_unknown": N_("No stock spacer is confirmed for this size; ask for the delivery time."),
    "gap_not_standard": N_(
        "The maker has to confirm this gap: the standard for the size is {gaps} mm."
    ),
    "hub_trapped": N_(
        "The shaft hub is {length} mm long, so it cannot come off through this gap without "
        "moving the machines. A longer gap avoids that."
    ),
    "hub_needs_gap": N_(
        "To take the shaft hub off without moving the machines, the gap must be over {length} mm."
    ),
    "long_hubs": N_("Supply with long hubs, of up to {length} mm, to suit the shafts and the gap."),
    "no_long_hub": N_("The catalog lists no long hub for this size."),
    "shaft_splined": N_("The catalog has no bores for a splined shaft; the maker has to confirm."),
    "shaft_square": N_("The catalog has no bores for a square shaft; the maker has to confirm."),
    "shaft_hollow": N_("The catalog does not cover a hollow shaft; the maker has to confirm."),
    "rectangular_key": N_(
        "This bore needs the rectangular key of {width} × {height}, with a keyway {hub_depth} "
        "deep in the hub."
    ),
    "rectangular_key_sunk": N_(
        "This bore needs a rectangular key of {width} × {height} that sits {shaft_depth} deep in "
        "the shaft and {hub_depth} in the hub. The maker has to confirm the keyway."
    ),
    "rectangular_key_fits": N_(
        "{size} would take the {diameter} shaft with a rectangular key of {width} × {height}, "
        "{hub_depth} deep in the hub."
    ),
    "puller_holes_standard": N_("These hubs come with puller holes."),
    "puller_holes_unprinted": N_("The catalog lists no puller holes for this hub."),
    "puller_holes_lower_bore": N_("Puller holes lower this hub's maximum bore to {limit} mm."),
    "too_wide_for_puller_holes": N_(
        "At this bore the hub has no room for puller holes: with them it takes {limit} mm."
    ),
    "key_stress": N_(
        "Key stress on the {diameter} shaft, at the required torque: {shear} MPa in shear and "
        "{pressure} MPa in pressure, within {allowed_shear} and {allowed_pressure} MPa. This "
        "assumes one 1045 steel key, {length} mm long, and no help from the fit."
    ),
    "key_stress_high": N_(
        "Key stress is high on the {diameter} shaft, at the required torque: {shear} MPa in shear "
        "and {pressure} MPa in pressure, against {allowed_shear} and {allowed_pressure} MPa. "
        "This assumes one 1045 steel key, {length} mm long, and no help from the fit. Ask the "
        "maker whether the fit or a harder key makes up for it."
    ),
    "nut_too_wide": N_("The nut is {value} across, and the hub's recess takes {limit}."),
    "bush_maker_needed": N_("The order has to name the maker of the taper bushes."),
    "reinforced_only_fit": N_("In this line, only the reinforced element fits this drive."),
    "inherent_balance_not_enough": N_("Inherent balance, which you asked for, is not enough here."),
    "sprocket_not_included": N_(
        "The sprocket or pulley is not included, and has to be no smaller than the sizes listed."
    ),
    "caliper_needs_room": N_("The diameter checked is the disc's; the caliper needs more room."),
    "under_min_bore": N_("The {value} shaft is under the hub's minimum bore of {limit}."),
    "short_engagement": N_(
        "Only {value} of shaft is inside the hub, and at least {limit} is needed."
    ),
    "bore_unprinted": N_("The catalog prints no maximum bore for this size."),
    "setscrew_bore": N_(
        "The maximum bore is the lower one, for an interference fit with a setscrew."
    ),
    "setscrew_unprinted": N_(
        "The catalog does not provide for an interference fit with a setscrew here."
    ),
    "key_lowers_bore": N_(
        "The key is not to DIN 6885, so the maximum bore is multiplied by {factor}."
    ),
    "unusual_key": N_(
        "The key is not the standard one for the shaft, which changes the maximum bore."
    ),
    "bore_for_metric_key": N_(
        "The maximum bore is for a DIN 6885 key. State the inch key on the order."
    ),
    "taper_unprinted": N_("The catalog prints no limits for a taper bore in this hub."),
    "taper_limit": N_("The maximum bore is that of a taper bore, at its large end."),
    "taper_limits": N_(
        "The maximum bore is that of a taper bore. Its small end must be at least {small} mm."
    ),
    "taper_too_long": N_("The taper is {value} long, and the longest standard hub is {limit}."),
    "no_bush": N_("The catalog lists no taper bush for this coupling."),
    "bush_unrated": N_("The catalog prints no torque rating with taper bushes."),
    "bush_not_advised": N_(
        "Taper bushes are not advised with shocks, reversals or a service factor of {factor} "
        "or more."
    ),
    "reinforced_saves_size": N_(
        "With the reinforced element ({torque} N·m), the smaller {size} would do."
    ),
    "larger_size_ok": N_("The larger {size} passes every check, with no need to consult."),
    "floating_shaft_chart": N_(
        "The maker has to confirm the floating shaft's length for this speed."
    ),
    "hybrid_limiter": N_("The maker's engineers select the floating-shaft half of this coupling."),
    "slip_hub_on_driver": N_("The slip hub goes on the driving shaft, where it cools best."),
    "no_caliper": N_("The catalog lists no hydraulic caliper for this size."),
    "caliper_stronger": N_(
        "The maker's own caliper for this size reaches {torque} N·m, too much to stop with. It "
        "is left out: use one within the coupling's rating."
    ),
    "peak_over_brake_rating": N_("The peak is over twice this size's brake rating."),
    "bush_needs_approval": N_(
        "The maker's taper bushes need a shaft with no keyway, and an approved drawing."
    ),
    "clearance_not_advised": N_("The maker advises only an interference fit for this type."),
    "installed_in_doubt": N_("“{words}” is not in our catalogs, so its rating may be another."),
    "flywheel_unknown": N_("The flywheel's SAE size is needed to confirm the coupling."),
    "flywheel_machined": N_("At this size the flywheel adapter is machined to order."),
    "do_not_mix_grids": N_(
        "Never mix grids, hubs or covers of different makers: that can cause early failure "
        "and injury."
    ),
}

_REQUIREMENTS = {
    "too_soft": N_("The torsional stiffness is {value}, under the {limit} that you need."),
    "misaligned": N_("A misalignment of {value} is over the catalog's limit of {limit}."),
    "misalignment_chart": N_(
        "The misalignment allowed depends on the speed; the maker has to confirm it."
    ),
    "vertical_allowed": N_("The catalog allows vertical mounting as it is."),
    "balance_offered": N_("The maker offers this balance class; state it on the order."),
    "balance_special": N_("This balance class is beyond the maker's standard."),
    "specification_on_order": N_("It meets the API standard when the order says so."),
    "mass_at_max_bore": N_(
        "The catalog's mass and inertia are with maximum bores; smaller bores add a little."
    ),
    "build_anti_spark": N_(
        "For the hazardous area, order the anti-spark build, with disc packs of Monel, carbon "
        "steel and bronze. The catalog cites no certificate, so ask the maker for one."
    ),
    "build_stainless": N_(
        "For the corrosive site, order the corrosion-resistant build, in stainless steel."
    ),
    "builds_conflict": N_(
        "The anti-spark build is not stainless, so the maker has to confirm one that is both."
    ),
    "silent_anti_spark": N_(
        "The catalog offers no anti-spark build for a hazardous area; confirm it with the maker."
    ),
    "silent_stainless": N_(
        "The catalog offers no build for a corrosive site; confirm it with the maker."
    ),
    "silent_temperature": N_("The catalog prints no temperature limit."),
    "silent_low_temperature": N_("The catalog prints no limit for low temperatures."),
    "silent_outside_diameter": N_("The outside diameter was not checked: the catalog gives none."),
    "silent_mass": N_(
        "The mass was not checked: the catalog has no reliable figure for this case."
    ),
    "silent_inertia": N_(
        "The inertia was not checked: the catalog has no reliable figure for this case."
    ),
    "silent_stiffness": N_(
        "The stiffness was not checked: the catalog has no reliable figure for this case."
    ),
    "silent_angular_misalignment": N_(
        "Angular misalignment was not checked: the catalog gives no limit."
    ),
    "silent_parallel_misalignment": N_(
        "Parallel misalignment was not checked: the catalog gives no limit."
    ),
    "silent_axial_misalignment": N_("Axial movement was not checked: the catalog gives no limit."),
    "silent_vertical": N_(
        "The catalog does not mention vertical mounting; confirm it with the maker."
    ),
    "silent_balance": N_(
        "The catalog does not mention balance classes; confirm yours with the maker."
    ),
    "silent_specification": N_("Your specification was not checked against the catalog."),
    "unmet_family": N_("It is not the kind of coupling that you asked for."),
    "unmet_spacer": N_("It has no spacer, and you asked for one."),
    "unmet_close": N_("It has a spacer, and you asked for none."),
    "unmet_lubrication": N_("It needs grease, and you asked for a coupling that does not."),
    "unmet_reinforced": N_(
        "The catalog rates no reinforced element for it, and you asked for one."
    ),
    "unmet_api_610": N_("The catalog does not offer this line to API 610."),
    "unmet_api_671": N_("The catalog does not offer this line to API 671."),
    "unmet_need": N_("It carries the load, but does not do the extra job that you asked for."),
}

_PARTS = {
    "sized_by_shafts": N_(
        "Chosen by the shafts alone. It carries at most {kw} kW ({cv} cv) at {speed} rpm, with a "
        "service factor of {factor}; the maker has to confirm that your drive needs no more."
    ),
    "drive_unseen": N_("It has not been checked against the drive."),
    "next_size_that_fits": N_("In this line, {size} is the smallest that would do."),
    "foreign_code": N_(
        "“{model}” is in none of our catalogs, so we have no figures for it. Our team will look "
        "into it."
    ),
    "spare_only": N_("Spare part only: do not quote a whole coupling."),
    "spare_unlisted": N_(
        "The catalog lists no such part for this coupling; the maker has to confirm."
    ),
    "maker_not_given": N_("{makers} both use this code. Confirm whose it has to be."),
    "not_on_offer": N_("We do not usually carry this line; our team will confirm."),
    "type_not_given": N_("The code does not give the type, so it is taken as {line}."),
}

_DIFFERENCES = {
    "lower_speed": N_("Lower speed limit: {new} rpm, against {old}."),
    "lower_temperature": N_("Lower temperature limit: {new} °C, against {old}."),
    "lower_temperature_our_caution": N_(
        "No printed temperature limit: we advise up to {new} °C, against {old}."
    ),
    "other_gap": N_("Another gap between the shafts: {new}, against {old}."),
    "lower_torque": N_("Lower torque: {new} N·m, against {old}."),
    "smaller_bore": N_("Smaller maximum bore: {new} mm, against {old}."),
    "wider": N_("Larger outside diameter: {new} mm, against {old}."),
    "other_family": N_("Another kind of coupling, so both hubs change too."),
    "whole_coupling_only": N_("Another maker's: replace the whole coupling, and never mix parts."),
    "other_type": N_("Another type from the same maker."),
    "needs_grease": N_("It needs grease."),
    "needs_no_grease": N_("It needs no grease."),
}

NOTE_TEXTS = _PARTS | _DIFFERENCES | _DEMAND | _ASSUMPTIONS | _OBSTACLES | _SIZE | _REQUIREMENTS

CAUTIONS = frozenset(
    {
        "balancing_required",
        "build_anti_spark",
        "build_stainless",
        "builds_conflict",
        "flywheel_gap_unchecked",
        "peak_over_slip",
        "slip_heavy_shock",
        "do_not_mix_grids",
        "drive_unseen",
        "foreign_code",
        "frame_shaft",
        "hub_trapped",
        "key_stress_high",
        "maker_not_given",
        "not_a_primary_brake",
        "not_on_offer",
        "reinforced_only_fit",
        "rests_on_estimates",
        "shaft_too_thin",
        "silent_anti_spark",
        "silent_stainless",
        "spare_only",
    }
)
"""These leave the status alone, but whoever orders must see them."""

ADVICE = frozenset(
    {
        "end_float_warning",
        "hub_needs_gap",
        "key_stress",
        "larger_size_ok",
        "machine_has_peaks",
        "rectangular_key_fits",
        "reinforced_saves_size",
        "row_inferred",
        "silent_temperature",
        "slip_never_on_held_load",
        "too_wide_for_puller_holes",
        "would_fit",
        "would_fit_instead",
    }
)
"""These help the customer to choose, and change nothing in the order. Every other note does."""
