# shellcheck shell=bash
# Sourced by `slurm`. It starts a real Slurm on loopback, in $scratch, and stops it at the end: two
# nodes of two CPUs, small arrays, and accounts, so that limits on users apply.

install_unless 'command -v slurmctld && command -v slurmd && command -v slurmdbd && command -v sbatch && command -v munged && command -v mariadbd' \
    slurmctld slurmd slurmdbd slurm-client munge mariadb-server-core mariadb-client-core

host=$(hostname -s) user=$(id -un) daemons=()
export SLURM_CONF=$scratch/slurm.conf MYSQL_UNIX_PORT=$scratch/database.sock

start() {
    "${@:2}" >"$scratch/$1.log" 2>&1 &
    daemons=($! "${daemons[@]}")
}

stop() {
    timeout 10 scancel --user="$user" 2>/dev/null || true
    for daemon in "${daemons[@]}"; do
        kill "$daemon" 2>/dev/null && wait "$daemon" || true
    done
    rm -rf "$scratch"
}

# Runs a command until it succeeds, for two minutes at most.
await() {
    local end=$((SECONDS + 120))
    until "$@" >/dev/null 2>&1; do
        if ((SECONDS > end)); then
            tail -n 20 "$scratch"/*.log "$scratch"/*/slurm/logs/* >&2 || true
            fail "gave up waiting for: $*"
        fi
        sleep 0.1
    done
}

cat >"$SLURM_CONF" <<CONF
ClusterName=test
SlurmUser=$user
SlurmdUser=$user
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=26817
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthType=auth/munge
AuthInfo=socket=$scratch/munge.sock
AccountingStorageType=accounting_storage/slurmdbd
AccountingStorageHost=$host
AccountingStoragePort=26820
AccountingStoragePass=$scratch/munge.sock
AccountingStorageEnforce=limits,qos
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool-%n
SlurmctldPidFile=$scratch/slurmctld.pid
SlurmdPidFile=$scratch/slurmd-%n.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
ReturnToService=2
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0,sched_min_interval=0,max_array_tasks=4
SlurmdParameters=config_overrides
MaxArraySize=6
MaxJobCount=100
MinJobAge=3600
NodeName=one NodeHostname=$host NodeAddr=127.0.0.1 Port=26818 CPUs=2
NodeName=two NodeHostname=$host NodeAddr=127.0.0.1 Port=26819 CPUs=2
PartitionName=main Nodes=ALL Default=YES State=UP
PartitionName=whole Nodes=ALL OverSubscribe=EXCLUSIVE State=UP
CONF
install -m 600 /dev/stdin "$scratch/slurmdbd.conf" <<CONF
SlurmUser=$user
DbdHost=$host
DbdPort=26820
CommunicationParameters=NoInAddrAny
AuthType=auth/munge
AuthInfo=socket=$scratch/munge.sock
PidFile=$scratch/slurmdbd.pid
StorageType=accounting_storage/mysql
StorageHost=localhost
StorageUser=$user
CONF
trap stop EXIT

chmod 755 "$scratch"
mkdir "$scratch"/{state,database,spool-one,spool-two}
mungekey --create --keyfile="$scratch/munge.key"
start munge munged --foreground --key-file="$scratch/munge.key" --socket="$scratch/munge.sock" \
    --pid-file="$scratch/munge.pid" --seed-file="$scratch/munge.seed"
database=(--no-defaults --user="$user" --datadir="$scratch/database" --skip-networking
    --innodb-log-file-size=8M --innodb-flush-log-at-trx-commit=0)
mariadb-install-db "${database[@]}" --skip-name-resolve --skip-test-db --auth-root-socket-user="$user" >/dev/null
start database mariadbd "${database[@]}" --socket="$MYSQL_UNIX_PORT"
await test -S "$scratch/munge.sock" -a -S "$MYSQL_UNIX_PORT"
start slurmdbd slurmdbd -D
await sacctmgr --immediate add cluster test
{
    sacctmgr --immediate add qos few MaxSubmitJobsPerUser=3
    sacctmgr --immediate add account lab,small
    sacctmgr --immediate add user "$user" account=lab DefaultAccount=lab qos=normal,few
    sacctmgr --immediate add user "$user" account=small MaxSubmitJobs=6
} >/dev/null
start slurmctld slurmctld -D -c
start one slurmd -D -N one
start two slurmd -D -N two
nodes_are_idle() { [[ $(sinfo --noheader --partition=main --format='%t %D') == 'idle 2' ]]; }
await nodes_are_idle
