dashboard_title: Conformance
slug: conformance
published: true
position:
  DASHBOARD_VERSION_KEY: v2
  ROOT_ID: {type: ROOT, id: ROOT_ID, children: [GRID_ID]}
  GRID_ID: {type: GRID, id: GRID_ID, parents: [ROOT_ID], children: [TABS-all]}
  TABS-all:
    type: TABS
    id: TABS-all
    parents: [ROOT_ID, GRID_ID]
    children: [TAB-worklist, TAB-model, TAB-causes]
    meta: {}
  TAB-worklist:
    type: TAB
    id: TAB-worklist
    parents: [ROOT_ID, GRID_ID, TABS-all]
    children: [ROW-1, ROW-2, ROW-3, ROW-4, ROW-5]
    meta: {text: Worklist}
  ROW-1:
    type: ROW
    id: ROW-1
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-worklist]
    children: [CHART-case_count, CHART-open_count, CHART-new_count, CHART-resolved_count]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-case_count:
    type: CHART
    id: CHART-case_count
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-worklist, ROW-1]
    children: []
    meta: {chartId: 1, uuid: 3616f3bd-c0c6-5884-8a8f-7b96d18c944a, width: 3, height: 14}
  CHART-open_count:
    type: CHART
    id: CHART-open_count
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-worklist, ROW-1]
    children: []
    meta: {chartId: 2, uuid: 4a217a00-d693-5468-940d-3c94b576625f, width: 3, height: 14}
  CHART-new_count:
    type: CHART
    id: CHART-new_count
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-worklist, ROW-1]
    children: []
    meta: {chartId: 3, uuid: 82d07fea-2941-5c49-a1c8-f85f9c53a134, width: 3, height: 14}
  CHART-resolved_count:
    type: CHART
    id: CHART-resolved_count
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-worklist, ROW-1]
    children: []
    meta: {chartId: 4, uuid: 41e9167e-d9c1-5b95-a9c1-1ccdb8378356, width: 3, height: 14}
  ROW-2:
    type: ROW
    id: ROW-2
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-worklist]
    children: [CHART-rules]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-rules:
    type: CHART
    id: CHART-rules
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-worklist, ROW-2]
    children: []
    meta: {chartId: 5, uuid: cce9e902-ec41-51c4-bba3-a688a3d142ae, width: 12, height: 36}
  ROW-3:
    type: ROW
    id: ROW-3
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-worklist]
    children: [CHART-reviews, CHART-months]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-reviews:
    type: CHART
    id: CHART-reviews
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-worklist, ROW-3]
    children: []
    meta: {chartId: 6, uuid: 12677423-3459-5b97-b5e9-09cbda55d8e4, width: 6, height: 36}
  CHART-months:
    type: CHART
    id: CHART-months
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-worklist, ROW-3]
    children: []
    meta: {chartId: 7, uuid: 8b651a94-553e-5203-8347-46687d29528d, width: 6, height: 36}
  ROW-4:
    type: ROW
    id: ROW-4
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-worklist]
    children: [CHART-worklist]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-worklist:
    type: CHART
    id: CHART-worklist
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-worklist, ROW-4]
    children: []
    meta: {chartId: 8, uuid: df652f16-aa91-5c70-ac0d-737f7572557b, width: 12, height: 58}
  ROW-5:
    type: ROW
    id: ROW-5
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-worklist]
    children: [CHART-analysis]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-analysis:
    type: CHART
    id: CHART-analysis
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-worklist, ROW-5]
    children: []
    meta: {chartId: 9, uuid: 27f29ab8-247d-5182-842a-824d312b5434, width: 12, height: 16}
  TAB-model:
    type: TAB
    id: TAB-model
    parents: [ROOT_ID, GRID_ID, TABS-all]
    children: [ROW-6, ROW-7, ROW-8]
    meta: {text: Model}
  ROW-6:
    type: ROW
    id: ROW-6
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-model]
    children: [CHART-conforming, CHART-fitness]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-conforming:
    type: CHART
    id: CHART-conforming
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-model, ROW-6]
    children: []
    meta: {chartId: 10, uuid: 8d7be9ca-b446-5fb7-ab0c-b5f063af4c80, width: 8, height: 16}
  CHART-fitness:
    type: CHART
    id: CHART-fitness
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-model, ROW-6]
    children: []
    meta: {chartId: 11, uuid: 811087e1-5d2a-57e2-bb77-f41bb3077b6a, width: 4, height: 16}
  ROW-7:
    type: ROW
    id: ROW-7
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-model]
    children: [CHART-over_time, CHART-findings]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-over_time:
    type: CHART
    id: CHART-over_time
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-model, ROW-7]
    children: []
    meta: {chartId: 12, uuid: 7886afe7-f4d6-5d70-b671-2b8f8f5835bf, width: 7, height: 44}
  CHART-findings:
    type: CHART
    id: CHART-findings
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-model, ROW-7]
    children: []
    meta: {chartId: 13, uuid: df0795c8-9413-5d61-afe5-4a3e3d3446dc, width: 5, height: 44}
  ROW-8:
    type: ROW
    id: ROW-8
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-model]
    children: [CHART-cases]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-cases:
    type: CHART
    id: CHART-cases
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-model, ROW-8]
    children: []
    meta: {chartId: 14, uuid: fbd7d04b-fe6a-5a77-afb7-e1c4de2b3af0, width: 12, height: 58}
  TAB-causes:
    type: TAB
    id: TAB-causes
    parents: [ROOT_ID, GRID_ID, TABS-all]
    children: [ROW-9]
    meta: {text: Causes}
  ROW-9:
    type: ROW
    id: ROW-9
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-causes]
    children: [CHART-causes]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-causes:
    type: CHART
    id: CHART-causes
    parents: [ROOT_ID, GRID_ID, TABS-all, TAB-causes, ROW-9]
    children: []
    meta: {chartId: 15, uuid: cfe7c8ae-4bc9-5a47-92da-6dd1e2e41297, width: 12, height: 80}
metadata:
  cross_filters_enabled: false
  native_filter_configuration:
  - id: NATIVE_FILTER-log
    type: NATIVE_FILTER
    name: Log / name
    filterType: filter_select
    targets:
    - datasetUuid: b35e68e9-a036-53ac-9947-148ced54f088
      column: {name: log}
    controlValues: {multiSelect: false, enableEmptyFilter: true, defaultToFirstItem: true}
    requiredFirst: true
    defaultDataMask:
      extraFormData: {}
      filterState: {}
    cascadeParentIds: []
    scope:
      rootPath: [ROOT_ID]
      excluded: []
  - id: NATIVE_FILTER-check
    type: NATIVE_FILTER
    name: Check
    filterType: filter_select
    targets:
    - datasetUuid: 4ce49378-5b6c-5514-9b34-b83105b5a79b
      column: {name: check_name}
    controlValues: {multiSelect: true, enableEmptyFilter: false}
    defaultDataMask:
      extraFormData: {}
      filterState: {}
    cascadeParentIds: [NATIVE_FILTER-log]
    scope:
      rootPath: [TAB-worklist]
      excluded: []
uuid: 69a88d28-56f3-5945-a454-e261a0072940
version: 1.0.0
