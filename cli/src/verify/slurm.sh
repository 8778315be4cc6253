#!/bin/sh
# A sharded Fullerite run on Slurm, written by `verify plan`.
#
#   sh THIS-FILE [SBATCH-OPTION]...
#
# submits the unfinished shards as job arrays, and a merge that waits for them. Options such as
# --partition=long go to every sbatch. If the merge names missing shards, run it again: they resume
# from their checkpoints.
set -eu

@SETTINGS@

# Jobs open their own logs, because sbatch would expand a % or \ in the folder's name.
run_shard() {
    name=shard-$1-of-$shards
    cd "$results"
    # With exec, the SIGTERM of a cancelled task reaches a process that saves a checkpoint.
    # shellcheck disable=SC2086 # $run is several words.
    exec "$verify" $run --shard "$1/$shards" --threads "$threads" --time-limit "$working_seconds" \
        --checkpoint "checkpoints/$name.checkpoint" --results . >/dev/null 2>>"logs/$name.log"
}

run_merge() {
    cd "$results"
    exec "$verify" merge . >merged.csv 2>merged.log
}

# Reads rising shard numbers. Prints a line for each array: its first shard, and its task numbers,
# which stay below $1.
cut_into_arrays() {
    awk -v size="$1" '
        function end_range() { tasks = tasks (last > first ? "-" (last - offset) : "") }
        function end_array() { end_range(); print offset, tasks }
        NF == 0 { next }
        !started || $1 >= offset + size {
            if (started) end_array()
            started = 1; offset = first = last = $1; tasks = "0"; next
        }
        $1 != last + 1 { end_range(); first = $1; tasks = tasks "," ($1 - offset) }
        { last = $1 }
        END { if (started) end_array() }'
}

largest_array() {
    scontrol show config | awk '
        $1 == "MaxArraySize" { size = $3 + 0 }
        match($0, /max_array_tasks=[0-9]+/) { tasks = substr($0, RSTART + 16, RLENGTH - 16) + 0 }
        END { print (tasks && tasks < size ? tasks : size + 0) }'
}

# Prints the number of the new job.
submit_job() {
    job=$(sbatch --parsable --nodes=1 --ntasks=1 --output=/dev/null "$@" </dev/null) || exit 2
    echo "${job%%;*}"
}

submit() {
    mkdir -p "$results/checkpoints" "$results/logs"
    missing=$("$verify" merge "$results" --list-missing "$shards")
    size=$(largest_array)
    if [ "$size" -lt 1 ]; then
        echo "error: Slurm does not answer, or does not allow job arrays" >&2
        exit 2
    fi
    case $0 in -*) script=./$0 ;; *) script=$0 ;; esac
    arrays=
    while read -r offset tasks; do
        [ -n "$offset" ] || continue
        job=$(submit_job --job-name=fullerite --array="$tasks" --cpus-per-task="$threads" \
            --time="$slurm_minutes" "$@" "$script" task "$offset")
        echo "Submitted array $job: shards $offset + [$tasks]"
        arrays=$arrays:$job
    done <<END
$(echo "$missing" | cut_into_arrays "$size")
END
    job=$(submit_job --job-name=fullerite-merge --time=10 ${arrays:+"--dependency=afterany$arrays"} \
        "$@" "$script" merge)
    echo "Submitted merge $job"
}

case ${1-} in
task) run_shard $(($2 + SLURM_ARRAY_TASK_ID)) ;;
merge) run_merge ;;
*) submit "$@" ;;
esac
