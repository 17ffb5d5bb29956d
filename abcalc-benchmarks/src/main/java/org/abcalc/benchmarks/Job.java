package org.abcalc.benchmarks;

import java.util.ArrayList;
import java.util.List;

/**
 * What gets one figure for each engine: a formula, or for the mixed workload and a service all of them in turn.
 *
 * @param isOneShot whether each evaluation starts from the text
 */
record Job(Workload workload, List<Formula> formulas, boolean isOneShot) {
    /** The jobs that share a fork, which are all but a service's. */
    static final List<Job> SHARING_A_FORK = sharingAFork();

    /** Returns the job of running all the workload's formulas in turn. */
    static Job inTurn(Workload workload) {
        return new Job(workload, workload.formulas(), false);
    }

    private static List<Job> sharingAFork() {
        List<Job> jobs = new ArrayList<>();
        for (Workload workload : Workload.values()) {
            if (workload == Workload.MIXED) {
                jobs.add(inTurn(workload));
            } else if (workload.group != Workload.Group.SERVICE) {
                workload.formulas().forEach(formula -> jobs.add(new Job(workload, List.of(formula), false)));
            }
        }
        for (Job job : List.copyOf(jobs)) {
            if (job.workload.group == Workload.Group.EVERYDAY || job.workload == Workload.PRICE) {
                jobs.add(new Job(job.workload, job.formulas, true));
            }
        }
        return List.copyOf(jobs);
    }

    boolean isService() {
        return workload.group == Workload.Group.SERVICE;
    }

    @Override
    public String toString() {
        String name = workload.group == Workload.Group.DECLARED || isService()
                ? workload.title
                : "`" + formulas.get(0).text() + "`";
        return isOneShot ? name + ", one shot" : name;
    }
}
