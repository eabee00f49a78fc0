#!/usr/bin/env bash
#SBATCH --job-name=tauforge
#SBATCH --ntasks=1
#SBATCH --requeue
#SBATCH --open-mode=append
# Arguments: the number of shards, then the command. In an array the command gains its shard, and a thread for each core
# unless it names its threads.
set -euo pipefail
shards=$1
shift
if ((shards > 0)); then
  threads=(--threads "${SLURM_CPUS_PER_TASK:-1}")
  for word; do
    if [[ $word =~ ^--threads(=|$) ]]; then threads=(); fi
  done
  exec "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards" ${threads[@]+"${threads[@]}"}
fi
exec "$@"
