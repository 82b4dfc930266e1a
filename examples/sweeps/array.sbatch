#!/usr/bin/env bash
# One shard of a sweep per task. Submit it from the checkout; the array must count from 1:
#
#   sbatch --wait examples/sweeps/array.sbatch
#   cat wavecert-out/array/sweep-{1..8}-of-8.csv > sweep.csv
#
#SBATCH --job-name=wavecert-sweep
#SBATCH --array=1-8
#SBATCH --cpus-per-task=1
#SBATCH --mem=1G
#SBATCH --time=00:30:00
set -euo pipefail

# Java may size its heap by the node's memory, and Slurm kills a task that outgrows --mem.
export WAVECERT_JAVA_OPTS="-Xmx512m ${WAVECERT_JAVA_OPTS:-}"

# Not the size of the array, so that --array=3 runs a failed shard again.
shards=8

./wavecert sweep examples/two-group-latent.toml \
  --vary tau=0.1:4:400 --vary 'beta[1][1]=0.01:0.5:250' \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --out wavecert-out/array
