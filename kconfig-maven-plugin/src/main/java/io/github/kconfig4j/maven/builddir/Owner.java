package io.github.kconfig4j.maven.builddir;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/** Makes a change of values equal a clean build, or refuses it before anything is deleted. One serves a whole build. */
public final class Owner {
    /** In front of a state, it makes that differ from every claim. */
    private static final String MIXED = "mixed ";

    private final Territory territory;
    private final RunningBuild build;
    private final UnaryOperator<List<Path>> dependents;
    private final Tenancy tenancy = new Tenancy();
    private final Map<Path, BuildDirectory> directories = new HashMap<>();

    /** The directories whose layout was checked. */
    private final Set<BuildDirectory> accepted = new HashSet<>();

    /** The directories in which it notes what the build makes. */
    private final Set<BuildDirectory> watched = new HashSet<>();

    /** The modules that were cleared because they use one that changed. Once in a build is enough. */
    private final Set<Path> clearedUsers = new HashSet<>();

    /** {@code dependents} gives the folders of the other modules that use some, at any depth. */
    Owner(List<Layout> modules, RunningBuild build, UnaryOperator<List<Path>> dependents) {
        territory = new Territory(modules);
        this.build = build;
        this.dependents = dependents;
    }

    /** Tells it more of what must stay. A module is named by its folder. */
    public synchronized void learn(Path module, Holdings holdings) {
        territory.add(territory.module(module), holdings);
    }

    /** Names a file or folder that stays wherever it lies. */
    synchronized void spare(Path path) {
        territory.spare(path);
    }

    /** Starts to note what the build makes for a module, be it one that never claims it. */
    public synchronized void notice(Path module) {
        BuildDirectory directory = directoryOf(territory.module(module));
        if (watched.add(directory)) {
            directory.provenance.note();
        }
    }

    /** Checks a module's layout, and starts to note what the build makes for it. */
    public synchronized void watch(Path module) {
        BuildDirectory directory = directoryOf(territory.module(module));
        if (!accepted.contains(directory)) {
            directory.checkLayout();
            accepted.add(directory);
            watched.add(directory);
        }
    }

    private BuildDirectory directoryOf(Layout module) {
        return directories.computeIfAbsent(
                territory.directoryOf(module), path -> new BuildDirectory(path, territory, build));
    }

    private Request request(Claim claim) {
        Layout module = territory.module(claim.module());
        BuildDirectory directory = directoryOf(module);
        return new Request(claim, module, directory, directory.stateFile(module));
    }

    /** Whether a module's directory holds what a build with another state made. It changes nothing. */
    public synchronized boolean holdsOtherValues(Claim claim) {
        Request request = request(claim);
        return request.isSwitch()
                && Files.exists(request.module().classFolders().get(0));
    }

    /** Returns the state with which a module was last built, or "". */
    public synchronized String recordedState(Claim claim) {
        return request(claim).recorded();
    }

    /** Call this after a goal ran for a module that was not claimed. If it wrote classes or resources from other values, the next build clears. */
    public synchronized void noteMixed(Claim claim) {
        Request request = request(claim);
        if (request.isSwitch() && request.directory().hasNewClasses(request.module())) {
            request.withState(request.recorded().startsWith(MIXED) ? request.recorded() : MIXED + request.recorded())
                    .save();
        }
    }

    /**
     * Clears each directory that holds what other values made, all at once, and stays in them until the build ends. Other
     * modules that use a changed one are cleared too, since their next build may not ask.
     */
    public synchronized void claim(List<Claim> claims, Moment moment) {
        List<Request> requests = new ArrayList<>();
        Set<Path> claimed = new HashSet<>();
        for (Claim claim : claims) {
            Request request = request(claim);
            claimed.add(claim.module());
            // It is none of ours if no values reach it, and none did before.
            if (!claim.state().isEmpty() || request.isRecorded() || claim.isOutdated()) {
                watch(claim.module());
                requests.add(request);
            }
        }
        List<Layout> users =
                builtUsers(requests.stream().filter(Request::isStale).toList(), claimed);
        tenancy.decide(requests, users.stream().map(this::directoryOf).toList(), () -> {
            joinBuildsThatKnowOtherModules(requests);
            List<Request> changed = requests.stream().filter(Request::isStale).toList();
            List<Layout> stale = new ArrayList<>();
            for (Request request : changed) {
                outsideWork(request.module()).check(request.claim().lacksParts());
                // What is there before any build was put there by someone else.
                if (request.isRecorded() || request.directory().wasBuilt(request.module())) {
                    Tenancy.checkAlone(request.directory());
                    stale.add(request.module());
                }
                if (request.isRecorded() && moment != Moment.BEFORE_CLEAN) {
                    request.directory().checkNothingIsAuthored();
                }
            }
            stale.addAll(clearable(users, changed));
            if (moment != Moment.BEFORE_CLEAN) {
                stale.forEach(module -> directoryOf(module).checkWorkIsKnown(module));
            }
            clear(stale, moment == Moment.UNDER_WAY);
        });
    }

    /**
     * A module that is built alone knows nothing of the modules that it uses, so its state is only the start of the one that it has in
     * the reactor. If nothing else differs, two such builds have the same values, and the later takes the state of the one that runs.
     */
    private static void joinBuildsThatKnowOtherModules(List<Request> requests) {
        List<Request> changed = requests.stream().filter(Request::isSwitch).toList();
        if (!changed.isEmpty() && changed.stream().allMatch(Request::agreesAsFarAsItGoes)) {
            requests.replaceAll(each ->
                    changed.contains(each) && each.directory().presence.other().isPresent()
                            ? each.withState(each.recorded())
                            : each);
        }
    }

    /** Returns the built modules that hold copies of a changed one's constants, or that one itself. */
    private List<Layout> builtUsers(List<Request> changed, Set<Path> except) {
        List<Path> modules = changed.stream()
                .map(each -> each.claim().module())
                .filter(each -> !clearedUsers.contains(each))
                .toList();
        return modules.isEmpty()
                ? List.of()
                : dependents.apply(modules).stream()
                        .filter(user -> !except.contains(user) && !clearedUsers.contains(user))
                        .map(territory::module)
                        .filter(user -> directoryOf(user).wasBuilt(user))
                        .toList();
    }

    /** Refuses if one of the users cannot be cleared. A build that is running in one stays undisturbed unless the values are known to differ. */
    private List<Layout> clearable(List<Layout> users, List<Request> changed) {
        boolean isSwitch = changed.stream().anyMatch(Request::isRecorded);
        boolean lacksParts = changed.stream().anyMatch(each -> each.claim().lacksParts());
        List<Layout> clearable = new ArrayList<>();
        for (Layout user : changed.isEmpty() ? List.<Layout>of() : users) {
            if (isSwitch || directoryOf(user).presence.other().isEmpty()) {
                Tenancy.checkAlone(directoryOf(user));
                watch(user.basedir());
                outsideWork(user).check(lacksParts);
                clearable.add(user);
                clearedUsers.add(user.basedir());
            }
        }
        return clearable;
    }

    private void clear(List<Layout> modules, boolean underWay) {
        modules.forEach(module -> outsideWork(module).clear());
        for (BuildDirectory directory :
                modules.stream().map(this::directoryOf).distinct().toList()) {
            directory.clear(underWay);
            directory.forgetStates();
            tenancy.heldIn(directory).forEach(Request::save);
        }
    }

    private OutsideWork outsideWork(Layout module) {
        return new OutsideWork(module, directoryOf(module), territory, build);
    }

    /**
     * What a generate goal knows of the build around it.
     *
     * @param record the file that says from what it last made its outputs
     * @param hasHistory whether the module's files may be from other values even if there is no such file
     * @param extension whether the extension is at work in this build
     * @param afterOtherPlugins whether other plugins have run for the module already
     */
    record Goal(Path record, boolean hasHistory, boolean extension, BooleanSupplier afterOtherPlugins) {}

    /**
     * A generate goal's claim, which does what can be done this late: all, where the extension is not in use.
     *
     * @param foreseen whether the extension has claimed the module for these very values
     * @return the files among the classes that stay, and may be from other values
     */
    synchronized List<Path> claimForGoal(Claim claim, Goal goal, boolean foreseen) {
        Layout module = territory.module(claim.module());
        BuildDirectory directory = directoryOf(module);
        Request request = new Request(claim, module, directory, goal.record());
        tenancy.resume(directory);
        if (!foreseen) {
            watch(claim.module());
        }
        List<Layout> users = foreseen || !request.isStale() ? List.of() : builtUsers(List.of(request), Set.of());
        List<Path> doubtful = new ArrayList<>();
        tenancy.decide(List.of(request), users.stream().map(this::directoryOf).toList(), () -> {
            // With no record, a build that is running beside this one has not come so far, and will check for itself.
            if (!request.isStale()
                    || (!request.isRecorded()
                            && (foreseen || directory.presence.other().isPresent()))) {
                return;
            }
            Tenancy.checkAlone(directory);
            if (!foreseen) {
                outsideWork(module).check(claim.lacksParts());
            }
            List<Layout> stale = clearable(users, List.of(request));
            stale.forEach(user -> directoryOf(user).checkWorkIsKnown(user));
            if (request.isRecorded() || goal.hasHistory()) {
                directory.checkWorkIsKnown(module);
                doubtful.addAll(clearCompiled(module, goal.afterOtherPlugins().getAsBoolean()));
            }
            if (goal.extension()) {
                clear(stale, true);
            } else {
                stale.forEach(user -> doubtful.addAll(clearCompiled(user, false)));
            }
        });
        return doubtful;
    }

    private List<Path> clearCompiled(Layout module, boolean afterOtherPlugins) {
        outsideWork(module).clear();
        return directoryOf(module).clearCompiled(module, afterOtherPlugins);
    }

    /** Returns the files of one run of a generate goal. {@code list} is where they are listed for the next. */
    public synchronized GeneratedFiles generatedFiles(Path module, Path list) {
        return new GeneratedFiles(outputPlaces(module), list);
    }

    synchronized OutputPlaces outputPlaces(Path basedir) {
        Layout module = territory.module(basedir);
        return new OutputPlaces(module, directoryOf(module), territory, build, this);
    }

    /** Notes what earlier modules have put among a module's classes, which a late switch must leave, and from now on what the build makes. */
    synchronized void noteHandedIn(Path module) {
        if (territory.knows(module)) {
            directoryOf(territory.module(module)).noteHandedIn(territory.module(module));
            notice(module);
        }
    }

    /** Call this around each goal of another plugin. It fails if another build has changed the module's values meanwhile. */
    synchronized void confirm(Path module) {
        BuildDirectory directory = territory.knows(module) ? directoryOf(territory.module(module)) : null;
        if (directory != null && watched.contains(directory)) {
            tenancy.resume(directory);
            tenancy.checkUnchanged(directory);
            directory.provenance.note();
        }
    }

    /** Call this before the clean plugin runs for a module. The next {@link #confirm} of each directory takes it back. */
    synchronized void makeWayForClean(Path module) {
        if (territory.knows(module)) {
            for (Path path : territory.directoriesWithin(territory.directoryOf(territory.module(module)))) {
                Optional.ofNullable(directories.get(path))
                        .filter(watched::contains)
                        .ifPresent(tenancy::suspend);
            }
        }
    }

    /** Ends the build. */
    synchronized void leave() {
        try {
            watched.forEach(directory -> directory.provenance.note());
        } finally {
            tenancy.leaveAll();
        }
    }
}
