"""The graph, from the drop folder to the published warehouse."""

import dagster as dg

from settle_orchestration.pipeline import Pipeline

PIPELINE = "settle_pipeline"
"""The resource that every step requires, so that any selection of assets holds the workspace's lock."""


def pipeline_of(context: dg.AssetExecutionContext) -> Pipeline:
    pipeline: Pipeline = getattr(context.resources, PIPELINE)
    return pipeline
