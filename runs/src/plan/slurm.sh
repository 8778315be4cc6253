#!/bin/sh
# A sharded Fullerite run on Slurm, written by `verify plan`.
#
#   sh THIS-FILE [SBATCH-OPTION]...
#
# submits the shards that are neither finished nor in the queue, as many as fit, and a merge that
# waits for them. Options such as --partition=long go to every sbatch. Run it again at any time,
# until the merge names no missing shard: stopped shards resume from their checkpoints.
#
# Exit: 0 all is queued; 2 an error; 3 shards are left to submit.
set -eu

@SETTINGS@

run_shard() {
    name=shard-$1-of-$2
    cd "$results"
    start_run --shard "$1/$2" --threads "$threads" --time-limit "$working_seconds" \
        --checkpoint "checkpoints/$name.checkpoint" --results . >/dev/null 2>>"logs/$name.log"
}

# A merge that fails leaves the last table alone.
run_merge() {
    cd "$results"
    draft=merged.csv.${SLURM_JOB_ID-$$}.tmp
    status=0
    "$program" merge . >"$draft" 2>merged.log || status=$?
    case $status in
    0 | 1 | 3) mv "$draft" merged.csv ;;
    *) rm -f "$draft" ;;
    esac
    exit "$status"
}

fail() {
    printf 'error: %s\n' "$1" >&2
    exit 2
}

count_lines() {
    printf '%s\n' "$1" | awk 'NF { lines++ } END { print lines + 0 }'
}

setting() {
    printf '%s\n' "$config" | awk -v key="$1" '
        match($0, key " *= *[0-9]+") { value = substr($0, RSTART); sub(/^[^=]*=/, "", value) }
        END { print value + 0 }'
}

# The queue is the only record of what was submitted. A job's name ends in .FOLDER.merge, or for an
# array in .FOLDER.PLAN.M.FIRST, whose task T is shard (FIRST + T)/M of a plan with PLAN shards.
ask_slurm() {
    config=$(scontrol show config) || fail "Slurm does not answer"
    queue=$(squeue --noheader --all --array --states=all --format='%F %K %T %j') ||
        fail "squeue does not answer"
    ours=$(printf '%s\n' "$queue" | awk -v folder="$folder_id" '
        $3 ~ /^(BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL)$/ { next }
        $3 ~ /^(OUT_OF_MEMORY|PREEMPTED|TIMEOUT)$/ { next }
        { n = split($NF, part, ".") }
        n > 2 && part[n - 1] == folder "" && $3 == "PENDING" { print "merge", $1 }
        n > 4 && part[n - 3] == folder "" {
            print "task", $1, part[n - 2], (part[n] + $2) "/" part[n - 1]
        }')
    merge=$(printf '%s\n' "$ours" | awk '$1 == "merge" { print $2; exit }')
    arrays=$(printf '%s\n' "$ours" | awk '$1 == "task" && !seen[$2]++ { printf ":%s", $2 }')
    other=$(printf '%s\n' "$ours" | awk -v plan="$shards" '$1 == "task" && $3 != plan { print $2 }')
    [ -z "$other" ] || fail "job ${other%%[!0-9]*} runs another plan in this folder: wait, or cancel it"

    # Ended jobs count until Slurm forgets them. A tenth is left for the cluster's other users.
    most_jobs=$(setting MaxJobCount)
    room=$((most_jobs - most_jobs / 10 - 1 - $(count_lines "$queue")))
    span=$(setting MaxArraySize)
    [ "$span" -gt 0 ] || fail "Slurm does not allow job arrays"
    most_tasks=$(setting max_array_tasks)
    [ "$most_tasks" -gt 0 ] || most_tasks=$span
    # Nodes whose memory is not configured have 1 MB, and refuse any request.
    if sinfo --noheader --all --format=%m | awk '$1 + 0 > 1 { exit 1 }'; then memory=; fi
}

# Reads rising shards. Prints the first array: M, its first shard, and its tasks' count and numbers.
first_array() {
    awk -F/ -v span="$span" -v most="$((most_tasks < room ? most_tasks : room))" '
        function end_range() { if (last > first) tasks = tasks "-" (last - offset) }
        NR == 1 { of = $2; offset = first = last = $1; tasks = "0"; size = 1; next }
        $2 != of || $1 >= offset + span || size >= most { next }
        $1 != last + 1 { end_range(); first = $1; tasks = tasks "," ($1 - offset) }
        { last = $1; size++ }
        END { end_range(); print of, offset, size, tasks }'
}

# Prints the number of the new job, or else sbatch's refusal.
submit_job() {
    answer=$(sbatch --parsable --nodes=1 --ntasks=1 ${memory:+"--mem=$memory"} \
        --output="$slurm_log" --open-mode=append "$@" </dev/null 2>&1) || {
        printf '%s\n' "$answer"
        return 1
    }
    printf '%s\n' "$answer" | awk -F';' '$1 ~ /^[0-9]+$/ { print $1; next } { print >"/dev/stderr" }'
}

# The merge takes its place in the queue first, on hold, so that no limit can keep it out.
hold_merge() {
    if [ -n "$merge" ]; then
        scontrol uhold "$merge" || fail "cannot hold the merge $merge: run this again"
    elif [ "$room" -gt 0 ]; then
        merge=$(submit_job --hold --time=10 "$@" --job-name="$job_name.$folder_id.merge" \
            "$script" merge) || fail "sbatch refuses the merge, so nothing was submitted: $merge"
        room=$((room - 1))
    fi
}

release_merge() {
    [ -z "$arrays" ] || scontrol update "JobId=$merge" "Dependency=afterany$arrays"
    scontrol release "$merge"
}

# A site's limits show only in a refusal, after which an array of half the size is tried.
submit_arrays() {
    obstacle="the queue is near Slurm's MaxJobCount of $most_jobs"
    while [ -n "$left" ] && [ "$room" -gt 0 ]; do
        read -r of offset size tasks <<END
$(printf '%s\n' "$left" | first_array)
END
        # Slurm throttles each array by itself, so throttled arrays take turns.
        if job=$(submit_job --array="$tasks${throttle:+%$throttle}" --cpus-per-task="$threads" \
            --time="$slurm_minutes" ${throttle:+${arrays:+"--dependency=afterany$arrays"}} "$@" \
            --job-name="$job_name.$folder_id.$shards.$of.$offset" "$script" task "$offset" "$of"); then
            [ "$of" = "$shards" ] && halves= || halves=" of $of"
            echo "Submitted array $job: shards $offset + [$tasks]$halves"
            arrays=$arrays:$job room=$((room - size))
            left=$(printf '%s\n' "$left" | tail -n "+$((size + 1))")
        elif [ "$size" -gt 1 ]; then
            most_tasks=$((size / 2))
        else
            obstacle=$job room=0
        fi
    done
}

submit() {
    job_name=fullerite
    for option; do
        case $option in
        --mem | --mem=* | --mem-per-*) memory= ;;
        --job-name=*) job_name=${option#*=} ;;
        esac
    done
    case $0 in -*) script=./$0 ;; *) script=$0 ;; esac
    mkdir -p "$results/checkpoints" "$results/logs"
    # The queue comes first: a task that ends in between has then left its result.
    ask_slurm
    missing=$("$program" merge "$results" --list-work "$shards")
    left=$(printf '%s\n' "$ours" "$missing" |
        awk '$1 == "task" { queued[$4] } NF == 1 && !($1 in queued)')
    queued=$(($(count_lines "$missing") - $(count_lines "$left")))
    [ "$queued" = 0 ] || echo "Shards already in the queue: $queued"

    hold_merge "$@"
    submit_arrays "$@"
    if [ -n "$merge" ]; then
        release_merge || fail "the merge $merge may still be on hold: run this again"
        echo "Submitted merge $merge"
    fi
    if [ -n "$left" ] || [ -z "$merge" ]; then
        printf 'Shards left to submit: %s. Run this again when there is room (%s).\n' \
            "$(count_lines "$left")" "$obstacle"
        exit 3
    fi
}

case ${1-} in
task) run_shard $(($2 + SLURM_ARRAY_TASK_ID)) "${3-$shards}" ;;
merge) run_merge ;;
*) submit "$@" ;;
esac
