#include "station/station.h"

#include "support/logging.h"
#include "support/tr.h"

#include <QRandomGenerator>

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
    , m_alarms(*options.clock, whenRecorded())
{
    connect(&m_alarms, &AlarmBook::happened, this, &Station::note);
    connect(&m_stateTimer, &QTimer::timeout, this, &Station::reloadTags);
    m_stateTimer.start(2s);
    m_discoveryTimer.setSingleShot(true);
    connect(&m_discoveryTimer, &QTimer::timeout, this,
            [this] { reconfigure(SiteSettings(m_settings)); });
    // At random, so that no edit that was begun before a restart passes for a current one.
    m_settings.revision = 1 + QRandomGenerator::global()->bounded(qint64(1) << 48);
    reconfigure(SiteSettings(m_settings));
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
    applyFocus();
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
        connect(commander, &Commander::started, this,
                [this, id](const CommandSpec &spec, const QString &user) {
                    // The guard is asked again after the fresh read, and so sees a tag of a moment
                    // ago.
                    if (spec.command != Command::Stop)
                        reloadTags();
                    const QString what =
                        spec.command == Command::WriteRegister
                            ? QString("hr:%1 = %2").arg(spec.address).arg(spec.value)
                            : QString();
                    note({EventKind::Command, id, keyOf(spec.command), {}, user, what});
                });
        connect(commander, &Commander::finished, this, [this, id](const CommandResult &result) {
            logResult(id, result);
            const QString subject = keyOf(result.command) + '.' + keyOf(result.outcome);
            note({EventKind::Outcome, id, subject, {}, result.user, result.reason()});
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
    if (const LinkRunner *runner = link(linkId))
        return runner->status();
    const Feed *source = feed(linkId);
    if (!source)
        return std::nullopt;
    const QString &problem = source->problem();
    return LinkStatus{source->isUp(),
                      (problem + ' ' + source->droppedText()).trimmed(),
                      source->counters(),
                      problem,
                      source->droppedText(),
                      source->hasMembers()
                          || (!problem.isEmpty() && source->described().isEmpty())};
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

void Station::setFocus(const Genset *genset, const void *desk)
{
    m_focus.removeIf([desk](const auto &focus) { return focus.first == desk; });
    if (genset)
        m_focus.emplaceBack(desk, genset->id());
    applyFocus();
}

void Station::applyFocus()
{
    QHash<QString, const Genset *> byLink;
    for (const auto &focus : std::as_const(m_focus)) {
        if (const Genset *shown = genset(focus.second))
            byLink[shown->settings().link] = shown;
    }
    for (const std::unique_ptr<LinkRunner> &runner : m_links)
        runner->setFocus(byLink.value(runner->settings().id));
}

Refusal Station::objection(const Genset &genset, Command command) const
{
    return m_options.viewOnly ? Refusal{Refusal::Code::ViewOnly}
                              : tags().objection(genset.id(), command);
}

void Station::placeTag(const QString &gensetId, const QString &text, const QString &user)
{
    if (m_settings.isFollowed(gensetId))
        throw Refused({Refusal::Code::Followed});
    const Tag placed{text.simplified(), user, clock().utc()};
    if (placed.note.isEmpty())
        throw Refused({Refusal::Code::NeedsReason});
    m_state.setTag(gensetId, placed);
    note({.kind = EventKind::Tagged, .genset = gensetId, .user = user, .note = placed.note});
    emit tagsChanged();
}

void Station::removeTag(const QString &gensetId, const QString &user)
{
    m_state.setTag(gensetId, std::nullopt);
    note({.kind = EventKind::Untagged, .genset = gensetId, .user = user});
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
