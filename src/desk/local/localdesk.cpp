#include "desk/local/localdesk.h"

#include "outlets/messages/messenger.h"
#include "upkeep/upkeep.h"

LocalDesk::LocalDesk(std::shared_ptr<Host> host, bool isViewOnly)
    : m_host(std::move(host))
    , m_isViewOnly(isViewOnly)
    , m_session(station().state(), station().clock())
{
    connect(&m_session, &Session::happened, &station(), &Station::note);
    connect(&m_session, &Session::loginFinished, this, &Desk::loginFinished);
    connect(&m_session, &Session::changed, this, &Desk::accessChanged);
    connect(&station(), &Station::tagsChanged, this, &Desk::accessChanged);
    connect(&m_host->upkeep(), &Upkeep::journalChanged, this, &Desk::journalChanged);
    connect(&station(), &Station::aboutToReconfigure, this, &Desk::aboutToReconfigure);
    connect(&station(), &Station::reconfigured, this, [this] {
        followStation();
        emit reconfigured();
    });
    followStation();
}

LocalDesk::LocalDesk(const SiteSettings &settings, const StationOptions &options, Host::Duty duty)
    : LocalDesk(std::make_shared<Host>(settings, options, duty))
{
}

LocalDesk::~LocalDesk()
{
    station().disconnect(this);
    station().setFocus(nullptr, this);
    m_commanderConnections.reset();
    const QStringList given = *std::exchange(m_given, nullptr);
    for (const QString &id : given) {
        if (const Genset *genset = station().genset(id))
            station().commander(*genset).withdraw();
    }
}

void LocalDesk::followStation()
{
    m_gensets = {station().gensets().begin(), station().gensets().end()};
    m_commanderConnections = std::make_unique<QObject>();
    for (const Genset *genset : std::as_const(m_gensets)) {
        const Commander *commander = &station().commander(*genset);
        const QString id = genset->id();
        connect(commander, &Commander::started, m_commanderConnections.get(),
                [this, id] { emit commandStarted(id); });
        connect(commander, &Commander::finished, m_commanderConnections.get(),
                [this, id](const CommandResult &result) { emit commandFinished(id, result); });
    }
    m_session.setAccounts(settings().accounts);
}

DeskFacts LocalDesk::facts() const
{
    const StationOptions &options = station().options();
    return {false, options.polling != Polling::Never, station().hasLinks(),
            m_isViewOnly || options.viewOnly, m_host->historyPath()};
}

void LocalDesk::setMayOnlyWatch(bool mayOnlyWatch)
{
    if (std::exchange(m_mayOnlyWatch, mayOnlyWatch) != mayOnlyWatch)
        emit accessChanged();
}

void LocalDesk::setFocus(const Genset *genset)
{
    station().setFocus(genset, this);
}

// An ordered read goes ahead of the alarms' polls, which is more than a view may ask.
void LocalDesk::refresh(const Genset &genset, bool everyPoint,
                        const std::function<void(bool)> &done)
{
    QList<int> points = genset.profile().pointIndex.values();
    const bool mayOrder = !m_mayOnlyWatch && !genset.settings().isFollowed();
    points.removeIf([&](int point) {
        const Quality quality = genset.value(point).quality;
        return !(everyPoint && mayOrder) && quality != Quality::Waiting
               && quality != Quality::Stale;
    });
    if (points.isEmpty() || !mayOrder) {
        QTimer::singleShot(0, this,
                           [done, isComplete = points.isEmpty() || genset.settings().isFollowed()] {
                               done(isComplete);
                           });
        return;
    }
    Genset *own = station().genset(genset.id());
    Commander *commander = &station().commander(genset);
    auto *wait = new QObject(this);
    const auto finish = [wait, commander, done](bool succeeded) {
        commander->disconnect(wait);
        wait->deleteLater();
        done(succeeded);
    };
    connect(commander, &QObject::destroyed, wait, [finish] { finish(false); });
    connect(commander, &Commander::readFinished, wait,
            [this, own, finish, order = commander->orderRead(points)](quint64 id, bool succeeded) {
                if (id != order)
                    return;
                // With no polling, nothing else would ever settle it.
                if (station().options().polling == Polling::OnDemand && !own->isOnline())
                    own->setContact(Contact::Offline);
                finish(succeeded);
            });
}

Login LocalDesk::login() const
{
    return {m_session.user(), m_session.role(), m_mayOnlyWatch};
}

void LocalDesk::logIn(const QString &name, const QString &password)
{
    if (m_mayOnlyWatch)
        QTimer::singleShot(0, this, [this] { emit loginFinished({Refusal::Code::MayOnlyWatch}); });
    else
        m_session.logIn(name, password);
}

void LocalDesk::logOut()
{
    m_session.logOut();
}

void LocalDesk::touch()
{
    m_session.touch();
}

CommandStatus LocalDesk::commandsOf(const Genset &genset) const
{
    return station().commander(genset).status();
}

void LocalDesk::give(const Genset &genset, const Order &order,
                     const std::function<void(const CommandResult &)> &hear)
{
    *m_given << genset.id();
    // Both may be called after this desk has gone.
    const std::weak_ptr given = m_given;
    const auto objection = [this, given, id = genset.id(), command = order.command] {
        return given.expired() ? Refusal{Refusal::Code::DeskGone} : accessObjection(id, command);
    };
    const auto finish = [given, hear, id = genset.id()](const CommandResult &result) {
        if (const auto ids = given.lock(); ids && ids->removeOne(id) && hear)
            hear(result);
    };
    const Giver giver{m_session.user(), objection, finish};
    Commander &commander = station().commander(genset);
    if (order.command == Command::WriteRegister)
        commander.writeRegister(order.address, order.value, giver);
    else
        commander.give(order.command, order.options, giver);
}

void LocalDesk::silence()
{
    station().alarmBook().silence();
}

void LocalDesk::setHornProblem(const QString &problem)
{
    station().alarmBook().setStationAlarm(OwnAlarm::horn, problem);
}

void LocalDesk::acknowledge(const QList<AlarmKey> &keys)
{
    throwIfAny(alarmObjection());
    station().alarmBook().acknowledge(keys, m_session.user());
}

void LocalDesk::shelve(const AlarmKey &key, const QString &reason, Millis time)
{
    throwIfAny(alarmObjection());
    station().alarmBook().shelve(key, reason, time, m_session.user());
}

void LocalDesk::unshelve(const AlarmKey &key)
{
    throwIfAny(alarmObjection());
    station().alarmBook().unshelve(key, m_session.user());
}

void LocalDesk::placeTag(const QString &gensetId, const QString &text)
{
    throwIfAny(settings().isFollowed(gensetId) ? Refusal{Refusal::Code::Followed}
                                               : objection(Role::Operator));
    station().placeTag(gensetId, text, m_session.user());
}

void LocalDesk::removeTag(const QString &gensetId)
{
    throwIfAny(objection(Role::Operator));
    station().removeTag(gensetId, m_session.user());
}

const ServiceJournal &LocalDesk::journal() const
{
    return m_host->upkeep().journal();
}

void LocalDesk::recordService(const ServiceEntry &entry)
{
    throwIfAny(objection(Role::Operator));
    m_host->upkeep().record(entry, m_session.user());
}

// Whoever may write the site file could send the same by other means, so it takes no login.
void LocalDesk::sendTestMessage(const QString &recipientId,
                                const std::function<void(const Delivery &)> &done)
{
    const auto tell = [desk = QPointer(this), done](const Delivery &delivery) {
        if (desk)
            done(delivery);
    };
    const QString problem = problemOf([&] {
        if (m_mayOnlyWatch || settings().path.isEmpty())
            throw Refused(
                {m_mayOnlyWatch ? Refusal::Code::MayOnlyWatch : Refusal::Code::NoSiteFile});
        m_host->messenger().sendTest(recipientId, tell);
    });
    if (!problem.isEmpty())
        QTimer::singleShot(0, this, [=] { tell({Delivery::Result::Rejected, problem}); });
}

void LocalDesk::storeSecret(const QString &name, const QString &text)
{
    throwIfAny(editObjection());
    m_host->editor().storeSecret(name, text);
}

void LocalDesk::edit(const SiteSettings &settings)
{
    throwIfAny(editObjection());
    m_host->editor().change(settings, m_session.user());
}

void LocalDesk::saveAs(const QString &path)
{
    throwIfAny(editObjection());
    m_host->saveAs(path, m_session.user());
}

std::optional<LinkStatus> LocalDesk::statusOf(const QString &linkId) const
{
    return station().statusOf(linkId);
}

OpenLink *LocalDesk::link(const QString &id) const
{
    return station().link(id);
}

OpenLink &LocalDesk::linkForTools(const QString &id)
{
    return station().linkForTools(id);
}

std::unique_ptr<OpenLink> LocalDesk::borrowLink(const LinkSettings &link)
{
    return std::make_unique<LinkRunner>(link, QList<GensetSettings>(), Polling::OnDemand,
                                        Clock::system(), Commander::Guard(), WhenRecorded());
}

void LocalDesk::checkHistory()
{
    if (Recorder *recorder = m_host->recorder())
        recorder->checkIntegrity();
}
