#include "ui/wizard/findspage.h"

#include "history/roster.h"
#include "site/sitefile.h"
#include "ui/dialogs/linkdialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/style/theme.h"
#include "ui/wizard/gensetform.h"
#include "ui/wizard/wrappedlabel.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QProgressBar>
#include <QScrollArea>
#include <QStackedLayout>

namespace {

QString checklistFor(const LinkSettings &link)
{
    if (link.type == LinkType::Can)
        return nothingFoundText(link);
    QStringList checks{
        Tr::tr("Check that the controller has power."),
        Tr::tr("Swap the wires A and B. Makers do not agree on which is which."),
        Tr::tr("Look up Module Address in the controller's menu, and type it below.")};
    if (link.isOnNetwork()) {
        checks.prepend(Tr::tr("Give the gateway's serial side the controller's settings: 9600 "
                              "baud and no parity, as it comes from the factory."));
        checks << Tr::tr("Check the TCP port, and that no other program is connected to it.");
    } else {
        checks << Tr::tr("If the computer has several ports, go back and choose another.");
    }
    return "•  " + checks.join("\n\n•  ");
}

} // namespace

FindsPage::FindsPage(SiteDocument &document, const LinkSettings &link, const QList<Found> &finds)
    : m_document(document)
    , m_search(new ControllerSearch(document.desk(), link, this))
    , m_status(createWrappedLabel({}, "searchStatus"))
    , m_progress(new QProgressBar)
    , m_list(new QListWidget)
    , m_emptyText(createWrappedLabel(Tr::tr("Controllers that answer are listed here"), "hint"))
    , m_panes(new QStackedLayout)
    , m_form(new GensetForm(m_search->models(), link.type == LinkType::Can))
    , m_adviceTitle(createWrappedLabel({}, "heading"))
    , m_advice(createWrappedLabel({}, "advice"))
    , m_message(createWrappedLabel({}, "message"))
{
    m_progress->setAccessibleName(Tr::tr("Working…"));
    m_progress->setTextVisible(false);
    m_progress->setRange(0, 1000);
    m_progress->setFixedHeight(scaled(6));
    m_status->setAlignment(Qt::AlignTop);
    m_status->setMinimumHeight(scaled(40));
    m_list->setObjectName("list");
    m_list->setAccessibleName(m_emptyText->text());
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setStyleSheet(QString("QListView::item { padding: %1px %1px; border: 0; } "
                          "QListView::item:selected { background: %2; color: %3; } "
                          "QProgressBar::chunk { background: %4; }")
                      .arg(scaled(8))
                      .arg(Theme::current().band.name(), Theme::current().text.name(),
                           Theme::current().accent.name()));
    m_emptyText->setAlignment(Qt::AlignCenter);
    (new QVBoxLayout(m_list->viewport()))->addWidget(m_emptyText);
    setFocusProxy(m_list);
    auto *left = new QVBoxLayout;
    left->addWidget(m_list, 1);
    left->addWidget(m_progress);
    left->addWidget(m_status);

    auto *scroller = new QScrollArea;
    scroller->setWidget(m_form);
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->viewport()->setAutoFillBackground(false);
    m_form->setAutoFillBackground(false);
    auto *card = new QFrame;
    card->setObjectName("card");
    auto *right = new QVBoxLayout(card);
    right->setContentsMargins(scaled(14), scaled(12), scaled(14), scaled(12));
    right->addLayout(m_panes, 1);
    right->addWidget(m_message);
    m_panes->addWidget(createAdvicePane());
    m_panes->addWidget(scroller);
    markAsProblem(m_message);

    auto *columns = new QHBoxLayout;
    columns->setSpacing(scaled(10));
    columns->addLayout(left, 3);
    columns->addWidget(card, 7);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(createWrappedLabel(Tr::tr("Controllers on %1").arg(link.place()), "heading"));
    layout->addLayout(columns, 1);
    if (link.isOnNetwork())
        layout->addWidget(createWrappedLabel(gatewayAdviceText(), "hint"));

    connect(m_search, &ControllerSearch::found, this, &FindsPage::list);
    connect(m_search, &ControllerSearch::changed, this, &FindsPage::refresh);
    connect(m_form, &GensetForm::edited, m_message, &QWidget::hide);
    connect(m_list, &QListWidget::currentRowChanged, this, [this] {
        m_message->hide();
        if (const Found *found = current())
            m_form->begin(*found);
        refresh();
    });
    const SiteSettings &site = document.settings();
    for (const GensetSettings &genset : site.gensetsOn(link.id))
        list({link.type == LinkType::Can ? 0 : genset.address,
              SerialFormat::of(site.effective(link)), genset.modelProfile()->family});
    for (const Found &found : finds)
        list(found);
    if (finds.isEmpty())
        m_search->start();
}

FindsPage::~FindsPage()
{
    m_list->disconnect(this);
}

QWidget *FindsPage::createAdvicePane()
{
    auto *addresses = new QLineEdit;
    addresses->setObjectName("addresses");
    addresses->setAccessibleName(Tr::tr("Addresses"));
    addresses->setPlaceholderText(Tr::tr("Its address, if you know it"));
    addresses->setMaximumWidth(scaled(240));
    QPushButton *again = createButton("searchAgain", Tr::tr("Search again"));
    const auto search = [this, addresses] {
        showProblemOf([&] {
            const QString text = addresses->text().trimmed();
            const QList<int> wanted = text.isEmpty() ? QList<int>() : ScanPlan::addressesFrom(text);
            // One that could not be added may have been set right since.
            for (qsizetype row = m_finds.size() - 1; row >= 0; --row) {
                if (objectionToAdding(m_document.settings(), linkId(), m_finds[row]).isEmpty())
                    continue;
                const QSignalBlocker blocker(m_list);
                m_finds.removeAt(row);
                delete m_list->takeItem(int(row));
            }
            selectNew();
            m_search->start(wanted);
        });
    };
    connect(again, &QPushButton::clicked, this, search);
    connect(addresses, &QLineEdit::returnPressed, this, search, Qt::QueuedConnection);

    auto *row = new QHBoxLayout;
    row->addWidget(addresses, 1);
    row->addWidget(again);
    row->addStretch();
    m_advice->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto *pane = new QWidget;
    auto *layout = new QVBoxLayout(pane);
    layout->setContentsMargins({});
    layout->setSpacing(scaled(12));
    layout->addWidget(m_adviceTitle);
    layout->addWidget(m_advice);
    layout->addLayout(row);
    layout->addStretch();
    addresses->setHidden(m_search->link().type == LinkType::Can);
    return pane;
}

void FindsPage::list(const Found &found)
{
    if (std::ranges::count(m_finds, found.address, &Found::address) > 0)
        return;
    m_finds << found;
    m_list->addItem(QString());
    // A form that is being filled in is left alone.
    if (!isAsking() && !m_isChecking)
        selectNew();
}

const Found *FindsPage::current() const
{
    const int row = m_list->currentRow();
    return row < 0 ? nullptr : &m_finds[row];
}

QString FindsPage::objectionTo(const Found &found) const
{
    const SiteSettings &site = m_document.settings();
    return isInSite(site, linkId(), found) ? Tr::tr("Already in the site")
                                           : objectionToAdding(site, linkId(), found);
}

bool FindsPage::isAsking() const
{
    return current() && !m_isChecking && objectionTo(*current()).isEmpty();
}

// The first that can be added, or else the first that has to be explained.
void FindsPage::selectNew()
{
    auto next = std::ranges::find_if(
        m_finds, [this](const Found &found) { return objectionTo(found).isEmpty(); });
    if (next == m_finds.end()) {
        next = std::ranges::find_if(m_finds, [this](const Found &found) {
            return !isInSite(m_document.settings(), linkId(), found);
        });
    }
    m_list->setCurrentRow(next == m_finds.end() ? -1 : int(next - m_finds.begin()));
    refresh();
}

QString FindsPage::textOfRow(const Found &found) const
{
    const LinkSettings &link = m_search->link();
    const QString family = found.family.isEmpty() ? Tr::tr("Unknown") : found.family.toUpper();
    const QString title = link.type == LinkType::Can
                              ? family
                              : Tr::tr("Address %1, %2").arg(found.address).arg(family);
    for (const GensetSettings &genset : m_document.settings().gensetsOn(link.id)) {
        if (found.address == 0 || genset.address == found.address)
            return title + "\n✓ " + genset.displayName();
    }
    return title + '\n' + (link.type == LinkType::Rtu ? textOf(found.format) : textOf(link.type));
}

void FindsPage::refresh()
{
    for (int row = 0; row < m_finds.size(); ++row)
        m_list->item(row)->setText(textOfRow(m_finds[row]));
    m_emptyText->setVisible(m_finds.isEmpty());
    m_status->setText(statusText());
    m_progress->setValue(qRound(m_search->plan().share() * m_progress->maximum()));
    m_progress->setVisible(m_search->isRunning());
    const auto [title, text] = advice();
    m_adviceTitle->setText(title);
    m_advice->setText(text);
    m_panes->setCurrentIndex(isAsking() || m_isChecking ? 1 : 0);
    m_form->setDisabled(m_isChecking);
    m_list->setDisabled(m_isChecking);
    emit changed();
}

QString FindsPage::statusText() const
{
    if (m_isChecking)
        return Tr::tr("Comparing the map with the model's");
    if (!m_search->problem().isEmpty())
        return Tr::tr("The search has stopped.");
    if (!m_search->isRunning() || m_search->plan().remaining().isEmpty())
        return Tr::tr("Controllers found: %1.").arg(m_finds.size());
    const SearchStep &step = m_search->plan().remaining().first();
    if (step.type == LinkType::Can)
        return Tr::tr("Searching…");
    return Tr::tr("Searching…") + '\n'
           + Tr::tr("Address %1, %2")
                 .arg(step.address)
                 .arg(step.type == LinkType::Rtu   ? textOf(step.format)
                      : step.type == LinkType::Tcp ? "Modbus TCP"
                                                   : "RTU over TCP");
}

std::pair<QString, QString> FindsPage::advice() const
{
    const Found *found = current();
    if (const QString objection =
            found ? objectionToAdding(m_document.settings(), linkId(), *found) : QString();
        !objection.isEmpty()) {
        return {Tr::tr("This controller cannot join the line yet"),
                objection + "\n\n"
                    + Tr::tr("All controllers on a line need the same baud rate and parity. Change "
                             "them in this controller's own menu, and then search again.")};
    }
    if (!m_search->problem().isEmpty())
        return {Tr::tr("This connection cannot be used"), m_search->problem()};
    const std::optional<int> unclear = m_search->unclearAddress();
    const QString noise =
        unclear ? Tr::tr("Something answers at address %1, but not clearly. Check A and B, the "
                         "120 Ω termination, that no two controllers have this address, and that "
                         "no other master is on the line.")
                          .arg(*unclear)
                      + "\n\n"
                : QString();
    if (!m_finds.isEmpty()) {
        return {m_search->isRunning() ? Tr::tr("Looking for more controllers")
                                      : Tr::tr("No other controller answered"),
                noise
                    + Tr::tr("Those with a tick are in the site and are being monitored. If they "
                             "are all, click Done.")};
    }
    if (m_search->isRunning() && !m_search->plan().isPastTheLikeliest()) {
        return {Tr::tr("Searching…"),
                noise
                    + Tr::tr("The likeliest addresses come first. You can add a controller as soon "
                             "as it answers.")};
    }
    return {m_search->isRunning() ? Tr::tr("No controller has answered yet. The search goes on")
                                  : Tr::tr("No controller answered"),
            noise + checklistFor(m_search->link())};
}

void FindsPage::showProblemOf(const std::function<void()> &work)
{
    const QString problem = problemOf(work);
    m_message->setText(problem);
    m_message->setVisible(!problem.isEmpty());
}

SiteSettings FindsPage::siteWith(const Found &found) const
{
    SiteSettings site = m_document.settings();
    const auto link = std::ranges::find(site.links, linkId(), &LinkSettings::id);
    if (link == site.links.end())
        site.links << m_search->link();
    else
        link->type = m_search->link().type;
    addToSite(site, linkId(), found, m_form->model()->id);
    // A site that keeps no history has a scratch one, which only the document knows of.
    site.gensets.last().id = unusedGensetId(m_document.settings(), m_document.historyPath());
    m_form->describe(site.gensets.last());
    SiteFile::validate(site);
    return site;
}

void FindsPage::add(const std::function<void(const QString &)> &then)
{
    if (!isAsking())
        return;
    const Found found = *current();
    std::optional<SiteSettings> site;
    showProblemOf([&] { site = siteWith(found); });
    if (!site)
        return;
    const ProfilePtr profile = m_form->model();
    m_isChecking = true;
    refresh();
    m_search->checkModel(found, profile, [=, this](const QString &objection) {
        m_isChecking = false;
        refresh();
        if (objection.isEmpty())
            save(*site, then);
        else
            confirm(this, objection, Tr::tr("Save it as %1").arg(profile->name),
                    [=, this] { save(*site, then); });
    });
}

void FindsPage::save(const SiteSettings &site, const std::function<void(const QString &)> &then)
{
    m_search->suspend();
    showProblemOf([&] { m_document.desk().edit(site); });
    m_search->resume();
    if (!m_message->text().isEmpty())
        return;
    selectNew();
    then(site.gensets.last().id);
}
