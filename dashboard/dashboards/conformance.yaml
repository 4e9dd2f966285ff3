dashboard_title: Conformance
slug: conformance
published: true
position:
  DASHBOARD_VERSION_KEY: v2
  ROOT_ID:
    type: ROOT
    id: ROOT_ID
    children: [GRID_ID]
  GRID_ID:
    type: GRID
    id: GRID_ID
    parents: [ROOT_ID]
    children: [ROW-1, ROW-2, ROW-3, ROW-4, ROW-5]
  ROW-1:
    type: ROW
    id: ROW-1
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-case_count, CHART-fitness, CHART-conforming]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-case_count:
    type: CHART
    id: CHART-case_count
    parents: [ROOT_ID, GRID_ID, ROW-1]
    children: []
    meta: {chartId: 1, uuid: 3616f3bd-c0c6-5884-8a8f-7b96d18c944a, width: 4, height: 14}
  CHART-fitness:
    type: CHART
    id: CHART-fitness
    parents: [ROOT_ID, GRID_ID, ROW-1]
    children: []
    meta: {chartId: 2, uuid: 811087e1-5d2a-57e2-bb77-f41bb3077b6a, width: 4, height: 14}
  CHART-conforming:
    type: CHART
    id: CHART-conforming
    parents: [ROOT_ID, GRID_ID, ROW-1]
    children: []
    meta: {chartId: 3, uuid: 8d7be9ca-b446-5fb7-ab0c-b5f063af4c80, width: 4, height: 14}
  ROW-2:
    type: ROW
    id: ROW-2
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-analysis]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-analysis:
    type: CHART
    id: CHART-analysis
    parents: [ROOT_ID, GRID_ID, ROW-2]
    children: []
    meta: {chartId: 4, uuid: 27f29ab8-247d-5182-842a-824d312b5434, width: 12, height: 15}
  ROW-3:
    type: ROW
    id: ROW-3
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-over_time, CHART-findings]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-over_time:
    type: CHART
    id: CHART-over_time
    parents: [ROOT_ID, GRID_ID, ROW-3]
    children: []
    meta: {chartId: 5, uuid: 7886afe7-f4d6-5d70-b671-2b8f8f5835bf, width: 7, height: 44}
  CHART-findings:
    type: CHART
    id: CHART-findings
    parents: [ROOT_ID, GRID_ID, ROW-3]
    children: []
    meta: {chartId: 6, uuid: df0795c8-9413-5d61-afe5-4a3e3d3446dc, width: 5, height: 44}
  ROW-4:
    type: ROW
    id: ROW-4
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-causes]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-causes:
    type: CHART
    id: CHART-causes
    parents: [ROOT_ID, GRID_ID, ROW-4]
    children: []
    meta: {chartId: 7, uuid: cfe7c8ae-4bc9-5a47-92da-6dd1e2e41297, width: 12, height: 30}
  ROW-5:
    type: ROW
    id: ROW-5
    parents: [ROOT_ID, GRID_ID]
    children: [CHART-cases]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-cases:
    type: CHART
    id: CHART-cases
    parents: [ROOT_ID, GRID_ID, ROW-5]
    children: []
    meta: {chartId: 8, uuid: fbd7d04b-fe6a-5a77-afb7-e1c4de2b3af0, width: 12, height: 58}
metadata:
  cross_filters_enabled: false
  native_filter_configuration:
  - id: NATIVE_FILTER-log
    type: NATIVE_FILTER
    name: Log / model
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
uuid: 69a88d28-56f3-5945-a454-e261a0072940
version: 1.0.0
