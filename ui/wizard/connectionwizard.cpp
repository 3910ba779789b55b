#include "ui/wizard/connectionwizard.h"

#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/wizard/findspage.h"
#include "ui/wizard/placepage.h"

#include <QBoxLayout>
#include <QStackedLayout>

ConnectionWizard::ConnectionWizard(SiteDocument &document, QWidget *parent)
    : QDialog(parent)
    , m_document(document)
    , m_pages(new QStackedLayout)
    , m_back(createButton("back", Tr::tr("Back")))
    , m_close(createButton("close", {}))
    , m_addAndSearch(createButton("addAndSearch", Tr::tr("Add, and look for more")))
    , m_addAndOpen(createButton("addAndOpen", Tr::tr("Add and open")))
{
    setWindowTitle(Tr::tr("Connect to a controller"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(scaled(900), scaled(540));
    QPushButton *byHand = createButton("byHand", Tr::tr("Type the settings instead…"));
    auto *buttons = new QHBoxLayout;
    buttons->addWidget(m_back);
    buttons->addWidget(byHand);
    buttons->addStretch();
    for (QPushButton *button : {m_close, m_addAndSearch, m_addAndOpen})
        buttons->addWidget(button);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(scaled(16), scaled(12), scaled(16), scaled(12));
    layout->setSpacing(scaled(8));
    layout->addLayout(m_pages, 1);
    layout->addLayout(buttons);

    connect(m_back, &QPushButton::clicked, this, &ConnectionWizard::showPlaces);
    connect(m_close, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_addAndSearch, &QPushButton::clicked, this, [this] { add(false); });
    connect(m_addAndOpen, &QPushButton::clicked, this, [this] { add(true); });
    connect(byHand, &QPushButton::clicked, this, [this] {
        const QList<LinkSettings> links = m_document.settings().withOwnLinks().links;
        const QString linkId = m_finds ? m_finds->linkId() : links.value(links.size() - 1).id;
        accept();
        emit formWanted(m_document.settings().link(linkId) ? linkId : QString());
    });
    connect(&document.desk(), &QObject::destroyed, this, [this] { delete this; });
    showPlaces();
}

void ConnectionWizard::showPlaces()
{
    m_finds = nullptr;
    while (m_pages->count() > 0)
        delete m_pages->widget(0);
    auto *places = new PlacePage(m_document.settings());
    connect(places, &PlacePage::chosen, this, [this](const LinkSettings &link) { searchOn(link); });
    m_pages->addWidget(places);
    places->setFocus();
    showButtons();
}

void ConnectionWizard::searchOn(const LinkSettings &link, const QList<Found> &finds)
{
    delete std::exchange(m_finds, nullptr);
    m_finds = new FindsPage(m_document, link, finds);
    connect(m_finds, &FindsPage::changed, this, &ConnectionWizard::showButtons);
    m_pages->setCurrentIndex(m_pages->addWidget(m_finds));
    m_finds->setFocus();
    showButtons();
}

void ConnectionWizard::showButtons()
{
    const bool isAsking = m_finds && m_finds->isAsking();
    m_back->setVisible(m_finds != nullptr);
    m_addAndSearch->setVisible(isAsking);
    m_addAndOpen->setVisible(isAsking);
    m_addAndOpen->setDefault(isAsking);
    const bool hasAny = m_finds ? !m_document.settings().gensetsOn(m_finds->linkId()).isEmpty()
                                : !m_lastAdded.isEmpty();
    m_close->setText(hasAny ? Tr::tr("Done") : Tr::tr("Cancel"));
}

void ConnectionWizard::add(bool isLast)
{
    m_finds->add([this, isLast](const QString &id) {
        m_lastAdded = id;
        // Queued, since closing deletes the page that is calling.
        if (isLast)
            QMetaObject::invokeMethod(this, &QDialog::accept, Qt::QueuedConnection);
    });
}

void ConnectionWizard::done(int result)
{
    delete std::exchange(m_finds, nullptr);
    QDialog::done(m_lastAdded.isEmpty() ? result : Accepted);
    if (!m_lastAdded.isEmpty())
        emit gensetWanted(m_lastAdded);
}
