# Stands in for Slurm, with functions, so that no sbatch on the path can be reached. Jobs wait in
# the file `queue` until a test runs them. LIMIT is a site's MaxSubmitJobs.
scontrol() {
    case $1 in
    show) printf 'MaxArraySize            = 4\nMaxJobCount             = %s\n' "${JOBS-10000}" ;;
    *) echo "scontrol $*" >>calls ;;
    esac
}
sinfo() { echo "${NODE_MEMORY-64000}"; }
squeue() { cat queue; }
sbatch() {
    tasks=N/A
    for word; do
        case $word in
        --array=*) tasks=$(echo "${word#*=}" | cut -d% -f1 | tr , '\n' |
            awk -F- '{ for (task = $1; task <= $NF; task++) print task }') ;;
        --job-name=*) name=${word#*=} ;;
        esac
    done
    if [ $(($(wc -l <queue) + $(echo "$tasks" | wc -l))) -gt "${LIMIT-10000}" ]; then
        echo "sbatch: error: AssocMaxSubmitJobLimit" >&2
        return 1
    fi
    for word; do
        case $word in --output=*) printf '%s ' "--output=DIR/logs/${word##*/}" ;; *) printf '%s ' "$word" ;; esac
    done | sed 's/\.[0-9a-f]\{8\}\./.ID./; s/ $/\n/' >>calls
    echo >>jobs
    for task in $tasks; do echo "$(($(wc -l <jobs))) $task PENDING $name"; done >>queue
    echo "$(($(wc -l <jobs)));cluster"
}
. ./job.sh
