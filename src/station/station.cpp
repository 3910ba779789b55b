#include "station/station.h"

#include "support/logging.h"
#include "support/tr.h"

#include <algorithm>

namespace {

void logEvent(const Event &event)
{
    const QString owner = event.genset.isEmpty() ? "station" : event.genset;
    if (event.kind == EventKind::Command) {
        qCInfo(Log::command).noquote() << owner << event.subject << "given" << event.note;
    } else if ((event.kind == EventKind::AlarmRaised || event.kind == EventKind::AlarmCleared)
               && event.subject.startsWith("fault.")) {
        qCInfo(Log::alarm).noquote()
            << owner << event.subject
            << (event.kind == EventKind::AlarmRaised ? "raised" : "cleared") << event.note;
    }
}

// A tag's refusal quotes what was typed, and by whom.
void logResult(const QString &gensetId, const CommandResult &result)
{
    qCInfo(Log::command).noquote()
        << gensetId << keyOf(result.command) << keyOf(result.outcome)
        << (result.refusal.code == Refusal::Code::Tagged ? keyOf(result.refusal.code)
                                                         : result.reason());
}

} // namespace

Station::Station(const SiteSettings &settings, const StationOptions &options)
    : m_settings(settings)
    , m_options(options)
    , m_state(settings.statePath())
    , m_session(m_state, *options.clock)
    , m_alarms(*options.clock, whenRecorded())
{
    connect(&m_session, &Session::happened, this, &Station::note);
    connect(&m_alarms, &AlarmBook::happened, this, &Station::note);
    connect(&m_stateTimer, &QTimer::timeout, this, &Station::reloadTags);
    m_stateTimer.start(2s);
    m_discoveryTimer.setSingleShot(true);
    connect(&m_discoveryTimer, &QTimer::timeout, this,
            [this] { reconfigure(SiteSettings(m_settings)); });
    reconfigure(settings);
}

Station::~Station()
{
    for (const std::unique_ptr<Feed> &feed : m_feeds)
        feed->stop();
}

void Station::reconfigure(const SiteSettings &settings)
{
    if (settings.statePath() != m_settings.statePath())
        m_state.moveTo(settings.statePath());
    emit aboutToReconfigure();
    m_settings = settings;
    m_settings.gensets.removeIf([](const GensetSettings &genset) { return genset.isDiscovered; });
    // While every genset is still there for those who hear of the change.
    for (Genset *genset : std::as_const(m_gensets)) {
        const GensetSettings *wanted =
            genset->settings().isFollowed() ? nullptr : m_settings.genset(genset->id());
        if (wanted && !wanted->isFollowed() && wanted->readsLike(genset->settings()))
            genset->amend(*wanted);
    }
    m_gensets.clear();
    m_commanders.clear();

    // Old links close first, since a new one may want the same port.
    std::erase_if(m_links, [this](const std::unique_ptr<LinkRunner> &runner) {
        const LinkSettings *link = m_settings.link(runner->settings().id);
        return !link || !runner->runs(m_settings.effective(*link), m_settings.gensetsOn(link->id));
    });
    if (hasLinks())
        openFeeds();
    for (const GensetSettings &genset : std::as_const(m_settings.gensets)) {
        if (m_options.polling == Polling::Never)
            break;
        if (const Feed *source = feed(genset.link)) {
            FollowedGenset *member = source->member(genset.remoteId);
            m_gensets << &member->genset();
            m_commanders.insert(m_gensets.last(), &member->commander());
            continue;
        }
        if (!link(genset.link))
            openLink(*m_settings.link(genset.link), m_settings.gensetsOn(genset.link));
        for (const LinkRunner::Member &member : link(genset.link)->members()) {
            if (member.genset->id() == genset.id) {
                m_gensets << member.genset.get();
                m_commanders.insert(member.genset.get(), member.commander.get());
            }
        }
    }
    m_alarms.follow(m_gensets);
    m_session.setAccounts(m_settings.accounts);
    emit reconfigured();
    judgeFeeds();
}

// A link that lists no gensets takes all that its station describes.
void Station::openFeeds()
{
    std::erase_if(m_feeds, [this](const std::unique_ptr<Feed> &feed) {
        const LinkSettings *link = m_settings.link(feed->settings().id);
        return !link || m_settings.effective(*link) != feed->settings();
    });
    const SiteSettings listed = m_settings;
    for (const LinkSettings &link : listed.links) {
        if (link.type != LinkType::Mqtt)
            continue;
        if (!feed(link.id)) {
            const Feed *added =
                m_feeds.emplace_back(std::make_unique<Feed>(listed.effective(link), clock())).get();
            connect(added, &Feed::stateChanged, this, &Station::judgeFeeds);
            connect(added, &Feed::describedAnew, this, [this] { m_discoveryTimer.start(200ms); });
        }
        QList<GensetSettings> gensets = listed.gensetsOn(link.id);
        if (gensets.isEmpty()) {
            gensets = feed(link.id)->described();
            gensets.removeIf(
                [&](const GensetSettings &genset) { return listed.genset(genset.id) != nullptr; });
            m_settings.gensets << gensets;
        }
        feed(link.id)->follow(gensets);
    }
}

// Once a station's gensets are known, each raises its own alarm.
void Station::judgeFeeds()
{
    for (const Alarm &alarm : QList(m_alarms.alarms())) {
        if (alarm.key.id.startsWith(OwnAlarm::station)
            && !feed(alarm.key.id.sliced(OwnAlarm::station.size())))
            m_alarms.setStationAlarm(alarm.key.id, {});
    }
    for (const std::unique_ptr<Feed> &feed : m_feeds) {
        if (feed->isUp() || !feed->problem().isEmpty())
            m_alarms.setStationAlarm(OwnAlarm::station + feed->settings().id,
                                     feed->hasMembers() ? QString() : feed->problem());
    }
}

void Station::openLink(const LinkSettings &settings, const QList<GensetSettings> &gensets)
{
    const auto guard = [this](const Genset &genset, Command command) {
        return objection(genset, command);
    };
    m_links.push_back(std::make_unique<LinkRunner>(m_settings.effective(settings), gensets,
                                                   m_options.polling, clock(), guard,
                                                   whenRecorded()));
    for (const LinkRunner::Member &member : m_links.back()->members()) {
        const QString id = member.genset->id();
        Commander *commander = member.commander.get();
        commander->shareHolds([this, id](int coil, Millis time, bool ifFree) {
            return m_state.holdToggle(id, coil, time, ifFree, clock());
        });
        // The outcome is the giver's, even if they have logged out by then.
        const auto giver = std::make_shared<std::optional<QString>>();
        connect(commander, &Commander::started, this, [this, id, giver](const CommandSpec &spec) {
            const Command command = spec.command;
            // The guard is asked again after the fresh read, and so sees a tag of a moment ago.
            if (command != Command::Stop)
                reloadTags();
            *giver = m_session.user();
            note({EventKind::Command,
                  id,
                  keyOf(command),
                  {},
                  **giver,
                  command == Command::WriteRegister
                      ? QString("hr:%1 = %2").arg(spec.address).arg(spec.value)
                      : QString()});
        });
        connect(commander, &Commander::finished, this,
                [this, id, giver, commander](const CommandResult &result) {
                    const auto user =
                        commander->inProgress() ? std::nullopt : std::exchange(*giver, {});
                    logResult(id, result);
                    note({EventKind::Outcome,
                          id,
                          keyOf(result.command) + '.' + keyOf(result.outcome),
                          {},
                          user.value_or(m_session.user()),
                          result.reason()});
                });
    }
}

Genset *Station::genset(const QString &id) const
{
    const auto found = std::ranges::find(m_gensets, id, &Genset::id);
    return found == m_gensets.cend() ? nullptr : *found;
}

LinkRunner *Station::link(const QString &id) const
{
    for (const std::unique_ptr<LinkRunner> &runner : m_links) {
        if (runner->settings().id == id)
            return runner.get();
    }
    return nullptr;
}

Feed *Station::feed(const QString &id) const
{
    const auto found =
        std::ranges::find(m_feeds, id, [](const auto &feed) { return feed->settings().id; });
    return found == m_feeds.end() ? nullptr : found->get();
}

std::optional<LinkStatus> Station::statusOf(const QString &linkId) const
{
    if (const LinkRunner *runner = link(linkId)) {
        LinkStatus status{runner->isUp(), runner->problem(), runner->statistics().total};
        if (status.isUp && status.counters.busWarnings > 0)
            status.remark = Tr::tr("Bus warnings: %1").arg(status.counters.busWarnings);
        return status;
    }
    if (const Feed *source = feed(linkId))
        return LinkStatus{source->isUp(),
                          (source->problem() + ' ' + source->droppedText()).trimmed(),
                          source->counters()};
    return std::nullopt;
}

Counters Station::countersOf(const Genset &genset) const
{
    const LinkRunner *runner = link(genset.settings().link);
    return runner ? runner->countersOf(genset) : Counters{};
}

LinkRunner &Station::linkForTools(const QString &id)
{
    if (m_settings.link(id)->type == LinkType::Mqtt)
        throw Refused({Refusal::Code::Followed});
    if (!link(id))
        openLink(*m_settings.link(id), {});
    return *link(id);
}

bool Station::hasCommandInProgress() const
{
    return std::any_of(m_commanders.begin(), m_commanders.end(), [](const Commander *commander) {
        return commander->inProgress().has_value();
    });
}

void Station::setFocus(const Genset *genset)
{
    for (const std::unique_ptr<LinkRunner> &runner : m_links)
        runner->setFocus(genset);
}

Refusal Station::objection(Role needed) const
{
    return m_options.viewOnly ? Refusal{Refusal::Code::ViewOnly} : m_session.objection(needed);
}

Refusal Station::objection(const Genset &genset, Command command) const
{
    const Role needed = command == Command::WriteRegister ? Role::Engineer : Role::Operator;
    if (Refusal refusal = objection(needed); !refusal.isEmpty() || command == Command::Stop)
        return refusal;
    if (!tagProblem().isEmpty())
        return {Refusal::Code::TagsUnreadable, {tagProblem()}};
    if (const std::optional<Tag> placed = tag(genset.id()))
        return {Refusal::Code::Tagged, {placed->note, placed->user, QString::number(placed->time)}};
    return {};
}

// Handling an alarm writes nothing to a controller or the site, so view-only does not bar it.
void Station::acknowledge(const QList<AlarmKey> &keys)
{
    throwIfAny(m_session.objection(Role::Operator));
    m_alarms.acknowledge(keys, m_session.user());
}

void Station::shelve(const AlarmKey &key, const QString &reason, Millis time)
{
    throwIfAny(m_session.objection(Role::Operator));
    m_alarms.shelve(key, reason, time, m_session.user());
}

void Station::unshelve(const AlarmKey &key)
{
    throwIfAny(m_session.objection(Role::Operator));
    m_alarms.unshelve(key, m_session.user());
}

void Station::placeTag(const QString &gensetId, const QString &text)
{
    throwIfAny(m_settings.isFollowed(gensetId) ? Refusal{Refusal::Code::Followed}
                                               : objection(Role::Operator));
    const Tag placed{text.simplified(), m_session.user(), clock().utc()};
    if (placed.note.isEmpty())
        throw InputError(Tr::tr("Give the reason, so that the next shift knows."));
    m_state.setTag(gensetId, placed);
    note({.kind = EventKind::Tagged, .genset = gensetId, .user = placed.user, .note = placed.note});
    emit tagsChanged();
}

void Station::removeTag(const QString &gensetId)
{
    throwIfAny(objection(Role::Operator));
    m_state.setTag(gensetId, std::nullopt);
    note({.kind = EventKind::Untagged, .genset = gensetId, .user = m_session.user()});
    emit tagsChanged();
}

void Station::reloadTags()
{
    if (m_state.reload())
        emit tagsChanged();
}

void Station::note(Event event)
{
    event.time = clock().utc();
    logEvent(event);
    emit happened(event);
}

WhenRecorded Station::whenRecorded()
{
    return [this](const std::function<void()> &proceed) {
        if (m_whenRecorded)
            m_whenRecorded(proceed);
        else
            proceed();
    };
}

QString textOf(const Tag &tag)
{
    return maintenanceText(tag.note, tag.user, tag.time);
}
